import { htmlAttributeEncode } from "../../http/html-encoding.js";
import { stampOf } from "../../state/page-state.js";
import { seal, type Seal } from "../../state/seal.js";
import { fileOf } from "../file-info.js";
import type { PageRun } from "../page-run.js";

export type Field = readonly [name: string, value: string];

export const PREVIOUS_PAGE_SEAL: Seal = { purpose: "previous page", boundTo: "", encrypts: true };

export function viewStateFields({ viewState, maxStateFieldLength: size }: PageRun): Field[] {
  if (size <= 0 || viewState.length <= size) return [["__VIEWSTATE", viewState]];
  const count = Math.ceil(viewState.length / size);
  const part = (_: unknown, index: number): Field => [
    `__VIEWSTATE${index || ""}`,
    viewState.slice(index * size, (index + 1) * size),
  ];
  return [["__VIEWSTATEFIELDCOUNT", String(count)], ...Array.from({ length: count }, part)];
}

/** The fields whose values are known only when the form's controls have been rendered. */
export function closingFields(run: PageRun): Field[] {
  const file = fileOf(run.page);
  const fields: Field[] = [["__VIEWSTATEGENERATOR", stampOf(file)]];
  if (run.encryptsViewState) fields.push(["__VIEWSTATEENCRYPTED", ""]);
  if (run.scripts.postsToOtherPages) fields.push(["__PREVIOUSPAGE", seal(run.context, file.path, PREVIOUS_PAGE_SEAL)]);
  const offers = run.eventValidation.fieldFor(run.viewState);
  if (offers !== null) fields.push(["__EVENTVALIDATION", offers]);
  return fields;
}

export function hiddenFieldsElement(fields: readonly Field[]): string {
  let html = '\r\n<div class="aspNetHidden">\r\n';
  for (const [name, value] of fields) {
    const id = htmlAttributeEncode(name);
    html += `<input type="hidden" name="${id}" id="${id}" value="${htmlAttributeEncode(value)}" />\r\n`;
  }
  return `${html}</div>\r\n`;
}
