import type { HttpPostedFile } from "../http/http-posted-file.js";
import { HttpInputStream } from "../http/streams.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import type { Control } from "../ui/control.js";
import { nodeOf } from "../ui/control-node.js";
import type { EventArgs } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import { addInheritedDisabled, verifyInForm } from "./posting.js";
import { WebControl } from "./web-control.js";

/** @needsForm */
export class FileUpload extends WebControl {
  static readonly ValidationProperty: string = "FileName";

  @stored(false) declare AllowMultiple: boolean;

  constructor() {
    super("Input");
  }

  get PostedFiles(): HttpPostedFile[] {
    return postedFilesOf(this);
  }

  get PostedFile(): HttpPostedFile | null {
    return this.PostedFiles[0] ?? null;
  }

  /** Whether a file that is not empty was posted. */
  get HasFile(): boolean {
    return (this.PostedFile?.ContentLength ?? 0) > 0;
  }

  get HasFiles(): boolean {
    return this.PostedFiles.some((file) => file.ContentLength > 0);
  }

  /** The name that the browser gave, without any folder. */
  get FileName(): string {
    return this.PostedFile?.FileName ?? "";
  }

  get FileBytes(): Buffer {
    return this.PostedFile?.InputStream.ToArray() ?? Buffer.alloc(0);
  }

  /** An empty stream if no file was posted. */
  get FileContent(): HttpInputStream {
    return this.PostedFile?.InputStream ?? new HttpInputStream(Buffer.alloc(0));
  }

  /** Writes the file to an absolute path. */
  SaveAs(filename: string): void {
    this.PostedFile?.SaveAs(filename);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    allowFiles(this);
    return super.OnPreRender(e);
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    verifyInForm(this);
    writer.AddAttribute("type", "file");
    if (this.AllowMultiple) writer.AddAttribute("multiple", "multiple");
    if (this.UniqueID) writer.AddAttribute("name", this.UniqueID);
    addInheritedDisabled(this, writer);
    super.AddAttributesToRender(writer);
  }
}

export function postedFilesOf(control: Control): HttpPostedFile[] {
  const run = nodeOf(control).run;
  return run?.isPostBack ? [...run.context.Request.Files.GetMultiple(control.UniqueID)] : [];
}

/** Has the browser send the form in the encoding that carries files. */
export function allowFiles(control: Control): void {
  const form = nodeOf(control).run?.form;
  if (form && !form.Enctype) form.Enctype = "multipart/form-data";
}
