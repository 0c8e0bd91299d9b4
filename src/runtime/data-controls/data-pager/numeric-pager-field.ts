import type { Integer, Url } from "../../ui/values.js";
import { createLabel } from "../shared/buttons.js";
import { watched } from "../shared/watched.js";
import { ButtonPagerField, type DataPagerFieldItem } from "./data-pager-field.js";

export class NumericPagerField extends ButtonPagerField {
  @watched(5, 1) declare ButtonCount: Integer;
  @watched("") declare CurrentPageLabelCssClass: string;
  @watched("") declare NumericButtonCssClass: string;
  @watched("") declare NextPreviousButtonCssClass: string;
  @watched("...") declare PreviousPageText: string;
  @watched("...") declare NextPageText: string;
  @watched("") declare PreviousPageImageUrl: Url;
  @watched("") declare NextPageImageUrl: Url;

  get #firstShown(): number {
    return this.currentPage - (this.currentPage % this.ButtonCount);
  }

  override CreateDataPagers(container: DataPagerFieldItem): void {
    const first = this.#firstShown;
    const end = Math.min(first + this.ButtonCount, this.pageCount);
    if (first > 0) this.#addStep(container, "Previous", "Prev");
    for (let page = first; page < end; page++) this.#addNumber(container, page);
    if (end === this.pageCount) return;
    this.addSpace(container);
    this.#addStep(container, "Next", "Next");
  }

  #addNumber(container: DataPagerFieldItem, page: number): void {
    const text = String(page + 1);
    if (page === this.currentPage) return this.addControl(container, createLabel(text), this.CurrentPageLabelCssClass);
    const type = this.ButtonType === "Button" ? "Button" : "Link";
    this.addControl(container, this.createButton({ type, text, command: String(page) }), this.NumericButtonCssClass);
  }

  #addStep(container: DataPagerFieldItem, step: "Previous" | "Next", command: string): void {
    const look = { type: this.ButtonType, text: this[`${step}PageText`], imageUrl: this[`${step}PageImageUrl`] };
    this.addControl(container, this.createButton({ ...look, command }), this.NextPreviousButtonCssClass);
  }

  /** @internal */
  protected override pageFor(command: string): number {
    if (command === "Prev") return this.#firstShown - 1;
    return command === "Next" ? this.#firstShown + this.ButtonCount : Number(command);
  }
}
