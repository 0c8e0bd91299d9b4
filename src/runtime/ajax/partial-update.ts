import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { PageRun } from "../ui/page-run.js";
import { includeElement } from "../ui/scripts/client-script-manager.js";
import { formAction } from "../ui/scripts/form-action.js";
import { focusTarget, submitFunction } from "../ui/scripts/form-frame.js";
import { closingFields, viewStateFields, type Field } from "../ui/scripts/hidden-fields.js";
import { declareArrays, textOf, type Registration, type ScriptKind } from "../ui/scripts/script-registry.js";
import { scriptElement } from "../ui/scripts/script-text.js";
import type { PartialRendering } from "./partial-rendering.js";
import type { PartialUpdate } from "./protocol.js";

/** Answers an async postback. The whole form is rendered, as its controls expect, and the changed panels are kept. */
export function renderPartialUpdate(run: PageRun, partial: PartialRendering, writer: HtmlTextWriter): void {
  const { context, form, scripts } = run;
  if (form === null) throw new Error("A partial update needs a server form.");
  // The browser keeps the rest of the page as it was, with all that it offered.
  run.eventValidation.keepPosted();
  form.captureContent(writer);

  const all = (kind: ScriptKind): Registration[] => scripts.registry?.ofKind(kind) ?? [];
  const sent = (kind: ScriptKind): Registration[] =>
    all(kind).filter(({ owner }) => owner !== null && partial.isUpdated(owner));
  const asField = ({ key, text }: Registration): Field => [key, text];
  const libraries = Array.from(scripts.libraries, (library) => includeElement(library.url(context))).join("");
  const onSubmit = form.collectSubmitStatements()
    ? `${submitFunction(all("submit"))}\ntheForm.onsubmit = () => WebForm_OnSubmit();`
    : "";
  const declarations = onSubmit + declareArrays(sent("array")) + textOf(sent("expando"));
  const update: PartialUpdate = {
    version: 1,
    settings: partial.settings(),
    panels: Array.from(partial.updated, ([panel, html]) => [panel.ClientID, html]),
    fields: [...sent("field").map(asField), ...viewStateFields(run), ...closingFields(run)],
    newFields: all("field").map(asField),
    before: libraries + textOf(sent("block")),
    after: (declarations && scriptElement(declarations)) + textOf(sent("startup")),
    action: form.Action || formAction(run),
    enctype: form.Enctype,
    title: run.header?.Title || null,
    focus: focusTarget(run),
    dataItems: partial.dataItems,
  };
  const { Response } = context;
  // What a handler wrote with Response.Write has no place in the page that the browser keeps.
  Response.ClearContent();
  Response.ContentType = "application/json";
  Response.ContentEncoding = "utf-8";
  writer.Write(JSON.stringify(update));
}
