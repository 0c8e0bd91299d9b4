import { allowFiles, postedFilesOf } from "../controls/file-upload.js";
import type { HttpPostedFile } from "../http/http-posted-file.js";
import type { EventArgs } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import type { Integer } from "../ui/values.js";
import { attribute } from "./html-control.js";
import { HtmlInputControl } from "./html-input-control.js";

export class HtmlInputFile extends HtmlInputControl {
  static readonly ValidationProperty: string = "Value";

  @attribute("") declare Accept: string;
  @attribute(-1) declare MaxLength: Integer;
  @attribute(-1) declare Size: Integer;

  constructor() {
    super("file");
  }

  get PostedFile(): HttpPostedFile | null {
    return postedFilesOf(this)[0] ?? null;
  }

  /** The name of the file that was posted. */
  override get Value(): string {
    return this.PostedFile?.FileName ?? "";
  }

  protected override OnPreRender(e: EventArgs): Pending {
    allowFiles(this);
    return super.OnPreRender(e);
  }
}
