import { findAttribute, type StartTag } from "../../markup/tokens.js";
import { formatModule } from "../format.js";
import type { SiteType } from "../model/site-types.js";
import { moduleCode } from "../translate/declarations/modules.js";
import { Facts } from "../translate/facts.js";
import { type Translation, Unit } from "../translate/unit.js";
import { handlerDirectiveEdits } from "./handlers.js";
import { markedModule } from "./other-languages.js";
import type { Draft } from "./outputs.js";
import type { CodeFile, SiteModel } from "./site-model.js";

/** Translates every file, again and again until a round finds out nothing new, and gives the last round. */
export function translateSite(model: SiteModel): Draft[] {
  const facts = new Facts();
  const tags = model.markup.flatMap(({ page }) => page.file.tokens).filter((token) => token.kind === "startTag");
  const namedInMarkup = new Set(tags.flatMap(({ attributes }) => attributes.map(({ value }) => value.text)));
  const translation = {
    program: model.program,
    facts,
    namedInMarkup,
    boundInMarkup: new Set(tags.flatMap(modelMethodsOf)),
    handlersInMarkup: handlersIn(tags),
    generatesColumns: tags.some(generatesColumns),
  };
  notePagesThatWait(model, facts);
  for (;;) {
    const [count, isFirst] = [facts.count, !facts.sawAllCalls];
    const drafts = [...modules(model, translation), ...markupFiles(model, translation)];
    facts.sawAllCalls = true;
    for (const { unit } of drafts) {
      for (const { module, asValue } of unit.imports.uses) if (asValue) facts.learnImport(unit.path, module);
    }
    if (!isFirst && facts.count === count) return drafts;
  }
}

function handlersIn(tags: readonly StartTag[]): Map<string, string[]> {
  const handlers = new Map<string, string[]>();
  for (const { name, value } of tags.flatMap((tag) => (tag.runsAtServer ? tag.attributes : []))) {
    const event = /^on(\w+)$/.exec(name.toLowerCase())?.[1];
    if (event) handlers.set(event, [...(handlers.get(event) ?? []), value.text.trim()]);
  }
  return handlers;
}

function generatesColumns(tag: StartTag): boolean {
  const setting = findAttribute(tag, "autogeneratecolumns") ?? findAttribute(tag, "autogeneraterows");
  return /:(GridView|DataGrid|DetailsView)$/i.test(tag.name) && !/false/i.test(setting?.value.text ?? "");
}

/** A data source or a SelectMethod may have to wait for its rows. */
function notePagesThatWait({ markup }: SiteModel, facts: Facts): void {
  for (const { page } of markup) {
    const waits = page.file.tokens.some(
      (token) =>
        token.kind === "startTag" && (/:SqlDataSource$/i.test(token.name) || findAttribute(token, "selectmethod")),
    );
    if (waits) facts.learn("waits", page.codeBehind ?? page.type);
  }
}

function markupFiles({ markup, codeFiles }: SiteModel, translation: Translation): Draft[] {
  return markup.map((each) => {
    const { codeBehind, file } = each.page;
    const codeFile = codeFiles.get(file.codeFile ?? "");
    return each.translate(translation, codeBehind?.module ?? (codeFile?.root ? undefined : codeFile?.module));
  });
}

function modules(model: SiteModel, translation: Translation): Draft[] {
  const typesByModule = new Map<string, SiteType[]>([...model.codeFiles.values()].map(({ module }) => [module, []]));
  for (const type of model.program.types.filter(({ isMarkup }) => !isMarkup)) {
    typesByModule.set(type.module, [...(typesByModule.get(type.module) ?? []), type]);
  }
  const files = new Map([...model.codeFiles.values()].map((file) => [file.module, file]));
  return [...typesByModule].flatMap(([path, types]) => draftOf(path, types, files.get(path), model, translation) ?? []);
}

function draftOf(
  path: string,
  types: readonly SiteType[],
  file: CodeFile | undefined,
  model: SiteModel,
  translation: Translation,
): Draft | undefined {
  const source = file?.code.span.source;
  const markup = file?.root
    ? undefined
    : model.markup.find(({ page }) => page.file.codeFile === source?.path)?.page.file;
  const names = new Set([...types.map(({ exportName }) => exportName), markup?.className]);
  const unit = new Unit(translation, path, (name) => names.has(name));
  const isForeign = file && !file.root && file.code.text.trim() !== "";
  const code = isForeign ? markedModule(source!, file.code.text, markup, unit) : moduleCode(types, file?.root, unit);
  if (file?.handler) {
    const text = async (): Promise<string> => (code === "" ? "\n" : `\n${await formatModule(code)}`);
    return { unit, edits: [...handlerDirectiveEdits(file.handler), { span: file.code.span, text }] };
  }
  return code === "" ? undefined : { unit, module: () => formatModule(code) };
}

function modelMethodsOf(tag: StartTag): string[] {
  if (findAttribute(tag, "oncallingdatamethods") ?? findAttribute(tag, "typename")) return [];
  return tag.attributes.flatMap(({ name, value }) =>
    /^(Select|Insert|Update|Delete)Method$/i.test(name) ? value.text : [],
  );
}
