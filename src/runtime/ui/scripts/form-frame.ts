// What the server form writes around its controls: hidden fields and scripts.
import type { PageRun } from "../page-run.js";
import { includeElement } from "./client-script-manager.js";
import { closingFields, hiddenFieldsElement, viewStateFields, type Field } from "./hidden-fields.js";
import { declareArrays, textOf, type Registration } from "./script-registry.js";
import { joinScripts, quoteScript, scriptElement } from "./script-text.js";
import { webFormsScript } from "./web-forms-script.js";

const EVENT_FIELDS: readonly Field[] = [
  ["__EVENTTARGET", ""],
  ["__EVENTARGUMENT", ""],
];

// The fields are cleared again, so that a later click of a submit button, after a download or Back, is not mistaken.
const POSTBACK_FUNCTION = `function __doPostBack(eventTarget, eventArgument) {
    if (!theForm.onsubmit || (theForm.onsubmit() != false)) {
        theForm.__EVENTTARGET.value = eventTarget;
        theForm.__EVENTARGUMENT.value = eventArgument;
        theForm.submit();
        theForm.__EVENTTARGET.value = theForm.__EVENTARGUMENT.value = "";
    }
}`;

/** The `id` of the element that is to have the focus, by the page's wishes; "" if it has none. */
export function focusTarget({ focus, focusOnError, postData }: PageRun): string {
  if (typeof focus === "string") return focus;
  if (focus !== null) return focus.Visible ? focus.ClientID : "";
  return focusOnError ?? postData?.Get("__LASTFOCUS") ?? "";
}

/** Registers the scripts that settings of the page call for. */
export function registerPageScripts(run: PageRun, defaultFocus: string): void {
  const { scripts, postData } = run;
  const focus = focusTarget(run) || defaultFocus;
  if (focus !== "") {
    scripts.use(webFormsScript);
    scripts.RegisterStartupScript(webFormsScript, "focus", `WebForm_AutoFocus('${quoteScript(focus)}');`, true);
  }
  if (!run.maintainsScrollPosition) return;
  for (const name of ["__SCROLLPOSITIONX", "__SCROLLPOSITIONY"]) {
    scripts.RegisterHiddenField(name, String(Math.trunc(Number(postData?.Get(name))) || 0));
  }
  scripts.use(webFormsScript);
  scripts.RegisterStartupScript(webFormsScript, "scroll", "WebForm_KeepScrollPosition();", true);
}

export function submitFunction(statements: readonly Registration[]): string {
  return `function WebForm_OnSubmit() {\r\n${joinScripts(...statements.map(({ text }) => text), "")}\r\nreturn true;\r\n}`;
}

/** The HTML for before and after the form's controls. */
export function frameForm(run: PageRun, formID: string): [before: string, after: string] {
  const { libraries, needsPostBackFunction, registry } = run.scripts;
  const registered = registry?.ofKind("field").map(({ key, text }): Field => [key, text]) ?? [];
  let before = hiddenFieldsElement([
    ...(needsPostBackFunction ? EVENT_FIELDS : []),
    ...registered,
    ...viewStateFields(run),
  ]);
  let after = "";
  if (needsPostBackFunction) {
    const theForm = `var theForm = document.forms['${quoteScript(formID)}'] || document.currentScript.closest('form');`;
    before += scriptElement(`${theForm}\r\n${POSTBACK_FUNCTION}`);
  }
  for (const library of libraries) before += includeElement(library.url(run.context));
  if (registry !== null) {
    const statements = registry.ofKind("submit");
    const declarations = declareArrays(registry.ofKind("array")) + textOf(registry.ofKind("expando"), "\r\n");
    before +=
      textOf(registry.ofKind("block")) + (statements.length > 0 ? scriptElement(submitFunction(statements)) : "");
    after = (declarations && scriptElement(declarations)) + textOf(registry.ofKind("startup"));
  }
  const closing = hiddenFieldsElement(closingFields(run));
  return run.context.configuration.pages.renderAllHiddenFieldsAtTopOfForm
    ? [before + closing, after]
    : [before, closing + after];
}
