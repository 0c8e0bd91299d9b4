import { nameOf } from "../../site/paths.js";
import type { MarkupModule } from "../checker.js";
import { runtimeTypesFolder } from "../settings.js";

/** Takes out of TypeScript's messages all that the author did not write: generated names and this machine's paths. */
export class PlainWords {
  #fileByClass: Map<string, string> | undefined;

  constructor(
    private readonly markup: ReadonlyMap<string, MarkupModule>,
    private readonly siteFolder: string,
  ) {}

  of(message: string): string {
    const fileByClass = (this.#fileByClass ??= new Map(
      [...this.markup].map(([path, { className }]) => [className, nameOf(path)]),
    ));
    return message
      .replace(/ Did you mean (?:the instance member )?'(?:this\.)?(?:__\w+|aspx?)'\?/, "")
      .replace(/import\("[^"]*"(?:, \{.*?\} \})?\)\./g, "")
      .replaceAll(runtimeTypesFolder.replaceAll("\\", "/"), "aspxc/runtime")
      .replace(/(?<=aspxc\/)runtime\/(?:index|(dotnet|generated))(?:\.d\.ts)?/g, (_, entry = "runtime") => entry)
      .replaceAll(`${this.siteFolder}/`, "")
      .replace(/(?<=["'])(?:[A-Za-z]:)?\/[^"']*\/node_modules\//g, "")
      .replace(/(?<=\.(?:aspx|ascx|master|asax|ashx))\.markup(?:\.[jt]s)?/gi, "")
      .replace(/(?<![\w./-])_*aspx?\.(?=\w)/g, "")
      .replace(/[\p{ID_Continue}$]+/gu, (word) => fileByClass.get(word) ?? word);
  }
}
