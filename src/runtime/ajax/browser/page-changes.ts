// Puts an update into the document.
import type { PartialUpdate } from "../protocol.js";

const STATE_FIELD = /^__(?:VIEWSTATE|EVENTVALIDATION)/;

export function panelElement(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (element !== null) return element;
  throw new Error(
    `Could not find UpdatePanel with ID '${id}'. A panel that was not rendered must be inside another that is updated.`,
  );
}

/** Replaces the panels' content, and leaves the focus, the caret and the scroll position as they were. */
export function replacePanels(update: PartialUpdate): void {
  const { scrollX: left, scrollY: top } = window;
  const focused = document.activeElement as HTMLInputElement | null;
  const { selectionStart = null, selectionEnd = null } = focused ?? {};
  for (const [id, html] of update.panels) panelElement(id).innerHTML = html;
  if (focused && !focused.isConnected) {
    // A field with no ID in the markup has only a name.
    const successor = (document.getElementById(focused.id) ?? document.getElementsByName(focused.name)[0]) as
      | HTMLInputElement
      | undefined;
    successor?.focus({ preventScroll: true });
    if (selectionStart !== null && successor?.selectionStart != null)
      successor.setSelectionRange(selectionStart, selectionEnd);
  }
  scrollTo({ left, top, behavior: "instant" });
}

export function updateForm({ fields, newFields, action, enctype, title }: PartialUpdate): void {
  const kept = new Set(fields.map(([name]) => name));
  for (const field of theForm.querySelectorAll<HTMLInputElement>("input[type=hidden]")) {
    if (STATE_FIELD.test(field.name) && !kept.has(field.name)) field.remove();
  }
  for (const [name, value] of newFields) hiddenField(name, value);
  for (const [name, value] of fields) hiddenField(name, value).value = value;
  theForm.setAttribute("action", action);
  if (enctype) theForm.enctype = enctype;
  if (title !== null) document.title = Object.assign(document.createElement("textarea"), { innerHTML: title }).value;
}

function hiddenField(name: string, value: string): HTMLInputElement {
  const existing = theForm.elements.namedItem(name);
  if (existing instanceof HTMLInputElement) return existing;
  return theForm.appendChild(Object.assign(document.createElement("input"), { type: "hidden", name, id: name, value }));
}

/** Runs the script elements of `html` in order. A file that the page has already is not loaded again. */
export async function runScripts(html: string): Promise<void> {
  const { content } = Object.assign(document.createElement("template"), { innerHTML: html });
  for (const inert of content.querySelectorAll("script")) {
    const script = Object.assign(document.createElement("script"), { text: inert.text });
    for (const { name, value } of inert.attributes) script.setAttribute(name, value);
    if (!script.src) document.head.appendChild(script).remove();
    else if (![...document.scripts].some((each) => each.src === script.src)) await load(script);
  }
}

function load(script: HTMLScriptElement): Promise<unknown> {
  return new Promise((resolve, reject) => {
    script.addEventListener("load", resolve);
    script.addEventListener("error", () => reject(new Error(`The script '${script.src}' could not be loaded.`)));
    document.head.append(script);
  });
}
