import type { Control } from "./control.js";
import type { ClientIDMode, ViewStateMode } from "./modes.js";

/** The attributes of an `<asp:Content>`. */
export interface ContentInfo {
  readonly id: string;
  readonly ClientIDMode?: ClientIDMode;
  readonly ViewStateMode?: ViewStateMode;
  readonly EnableViewState?: boolean;
}

/** What the compiler tells the runtime of a markup file, as `static __file` of its class. */
export interface FileInfo {
  /** From the root of the site, as on disk: "Shop/Cart.aspx". */
  readonly path: string;
  /** A hash of the control tree, which tells that view state was made by another version of the file. */
  readonly structure?: string;
  readonly placeholders?: readonly string[];
  readonly contents?: readonly ContentInfo[];
  /** What is needed before the tree is built. */
  readonly settings?: {
    readonly EnableSessionState?: string | boolean;
    readonly ValidateRequest?: boolean;
    readonly Debug?: boolean;
    readonly Trace?: boolean;
    readonly TraceMode?: string;
    readonly StyleSheetTheme?: string;
    readonly Culture?: string;
    readonly UICulture?: string;
  };
  /** The attributes of the OutputCache directive. */
  readonly outputCache?: Readonly<Record<string, string | number | boolean>>;
}

/** For a page or user control that is only a class. */
const NO_FILE: FileInfo = { path: "" };

export function fileOf(control: Control): FileInfo {
  return (control.constructor as { __file?: FileInfo }).__file ?? NO_FILE;
}
