import { Collection } from "../ui/collection.js";
import { EventArgs } from "../ui/events.js";
import { enumeration, type Url } from "../ui/values.js";

/** `Debug` takes `x.debug.js` for `x.js`, or the `DebugPath` of a definition. */
export const ScriptMode = enumeration("Auto", "Inherit", "Debug", "Release");
export type ScriptMode = keyof typeof ScriptMode;

/** A script for the page: a file, or a name that `ScriptManager.ScriptResourceMapping` or the Scripts folder knows. */
export class ScriptReference {
  Name: string;
  /** Microsoft's own scripts are left out, since the runtime has its own. */
  Assembly: string;
  Path: Url;
  ScriptMode: ScriptMode = "Auto";
  /** The cultures for which there is a file such as `x.fr.js`. */
  ResourceUICultures: string[] = [];
  /** Obsolete in ASP.NET 4, where it does nothing. */
  NotifyScriptLoaded: boolean = true;
  /** @unsupported ScriptPath is obsolete. Give each script its Path. */
  declare IgnoreScriptPath: never;

  constructor(path?: string);
  constructor(name: string, assembly: string);
  constructor(pathOrName: string = "", assembly?: string) {
    [this.Path, this.Name] = assembly === undefined ? [pathOrName, ""] : ["", pathOrName];
    this.Assembly = assembly ?? "";
  }
}

export class ScriptReferenceCollection extends Collection<ScriptReference> {}

/**
 * Scripts that ASP.NET would join. Here each is a request of its own, unless `Path` names a file that has them all.
 */
export class CompositeScriptReference {
  Path: Url = "";
  readonly Scripts: ScriptReferenceCollection = new ScriptReferenceCollection();
  /** Obsolete in ASP.NET 4, where it does nothing. */
  NotifyScriptLoaded: boolean = true;
  /** @unsupported Set it on each of the scripts. */
  declare ScriptMode: never;
  /** @unsupported Set it on each of the scripts. */
  declare ResourceUICultures: never;
}

export class ScriptReferenceEventArgs extends EventArgs {
  readonly Script: ScriptReference;

  constructor(script: ScriptReference) {
    super();
    this.Script = script;
  }
}

/** Where the script with a name is. */
export class ScriptResourceDefinition {
  Path: Url = "";
  DebugPath: Url = "";
  CdnPath: Url = "";
  CdnDebugPath: Url = "";
  CdnSupportsSecureConnection: boolean = false;
  /** JavaScript that is true once the script has loaded, for `EnableCdnFallback`. */
  LoadSuccessExpression: string = "";
}

export class ScriptResourceMapping {
  readonly #definitions = new Map<string, ScriptResourceDefinition>();

  AddDefinition(name: string, definition: Partial<ScriptResourceDefinition>): void {
    this.#definitions.set(name.toLowerCase(), Object.assign(new ScriptResourceDefinition(), definition));
  }

  GetDefinition(name: string): ScriptResourceDefinition | null {
    return this.#definitions.get(name.toLowerCase()) ?? null;
  }

  RemoveDefinition(name: string): void {
    this.#definitions.delete(name.toLowerCase());
  }

  Clear(): void {
    this.#definitions.clear();
  }
}

export const scriptMapping: ScriptResourceMapping = new ScriptResourceMapping();
