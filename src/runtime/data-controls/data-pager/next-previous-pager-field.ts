import type { Url } from "../../ui/values.js";
import { createLabel } from "../shared/buttons.js";
import { watched } from "../shared/watched.js";
import { ButtonPagerField, type DataPagerFieldItem } from "./data-pager-field.js";

export class NextPreviousPagerField extends ButtonPagerField {
  @watched("") declare ButtonCssClass: string;
  @watched(false) declare RenderDisabledButtonsAsLabels: boolean;

  @watched(false) declare ShowFirstPageButton: boolean;
  @watched(true) declare ShowPreviousPageButton: boolean;
  @watched(true) declare ShowNextPageButton: boolean;
  @watched(false) declare ShowLastPageButton: boolean;

  @watched("First") declare FirstPageText: string;
  @watched("Previous") declare PreviousPageText: string;
  @watched("Next") declare NextPageText: string;
  @watched("Last") declare LastPageText: string;

  @watched("") declare FirstPageImageUrl: Url;
  @watched("") declare PreviousPageImageUrl: Url;
  @watched("") declare NextPageImageUrl: Url;
  @watched("") declare LastPageImageUrl: Url;

  override CreateDataPagers(container: DataPagerFieldItem, start: number, rows: number, total: number): void {
    for (const step of ["First", "Previous", "Next", "Last"] as const) {
      if (!this[`Show${step}PageButton`]) continue;
      const isEnabled = step === "First" || step === "Previous" ? start > 0 : start + rows < total;
      const text = this[`${step}PageText`];
      if (!isEnabled && this.RenderDisabledButtonsAsLabels) {
        this.addControl(container, createLabel(text), this.ButtonCssClass);
        continue;
      }
      const command = step === "Previous" ? "Prev" : step;
      const button = this.createButton({ type: this.ButtonType, text, imageUrl: this[`${step}PageImageUrl`], command });
      button.Enabled = isEnabled;
      this.addControl(container, button, this.ButtonCssClass);
    }
  }

  /** @internal */
  protected override pageFor(command: string): number {
    if (command === "First") return 0;
    if (command === "Last") return this.pageCount - 1;
    return this.currentPage + (command === "Next" ? 1 : -1);
  }
}
