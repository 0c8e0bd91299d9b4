import { defineScript, type ShippedScript } from "../../hosting/scripts.js";

/** What postbacks need beyond `__doPostBack`, under the names that sites' own scripts know. */
export const webFormsScript: ShippedScript = defineScript(
  "WebForms",
  `"use strict";
function WebForm_PostBackOptions(eventTarget, eventArgument, validation, validationGroup, actionUrl, trackFocus, clientSubmit) {
  Object.assign(this, { eventTarget, eventArgument, validation, validationGroup, actionUrl, trackFocus, clientSubmit });
}

function WebForm_DoPostBackWithOptions(options) {
  const validates = options.validation && typeof Page_ClientValidate === "function";
  if (!validates || Page_ClientValidate(options.validationGroup)) {
    if (options.actionUrl) WebForm_PostOnceTo(options.actionUrl);
    const lastFocus = theForm.elements.__LASTFOCUS;
    if (options.trackFocus && lastFocus) lastFocus.value = document.activeElement?.id || options.eventTarget;
  }
  if (options.clientSubmit) __doPostBack(options.eventTarget, options.eventArgument);
}

// The form's own action comes back, for a visitor who returns with the Back button or posts to another window.
function WebForm_PostOnceTo(url) {
  const action = theForm.getAttribute("action");
  theForm.setAttribute("action", url);
  setTimeout(() => theForm.setAttribute("action", action));
}

function WebForm_GetElementById(id) {
  return document.getElementById(id);
}

function WebForm_FireDefaultButton(event, id) {
  const source = event.target;
  const handlesEnter = source.isContentEditable || source.matches("textarea, button, a[href], [type=submit], [type=button], [type=image], [type=reset]");
  const button = document.getElementById(id);
  if (event.key !== "Enter" || handlesEnter || !button) return true;
  event.stopPropagation();
  button.click();
  return false;
}

// Enter in a box with AutoPostBack posts it back as a change, not as a click of the first button.
function WebForm_TextBoxKeyHandler(event) {
  if (event.key !== "Enter" || !event.target.onchange) return true;
  event.stopPropagation();
  event.target.onchange();
  return false;
}

function WebForm_AutoFocus(id) {
  const focusable = ":is(input:not([type=hidden]), select, textarea, button, a[href], [tabindex]):not(:disabled)";
  const element = document.getElementById(id);
  (element?.matches(focusable) ? element : element?.querySelector(focusable))?.focus();
}

function WebForm_KeepScrollPosition() {
  const { __SCROLLPOSITIONX: x, __SCROLLPOSITIONY: y } = theForm.elements;
  const [left, top] = [Number(x.value), Number(y.value)];
  if (left || top) addEventListener("load", () => scrollTo({ left, top, behavior: "instant" }));
  theForm.addEventListener("formdata", ({ formData }) => {
    formData.set(x.name, Math.round(scrollX));
    formData.set(y.name, Math.round(scrollY));
  });
}

// Fields that a script has disabled since the page was sent are posted all the same.
function WebForm_SubmitDisabledControls() {
  const enabled = [...theForm.querySelectorAll(":is(input, select, textarea):enabled")];
  const enable = () => enabled.forEach((field) => (field.disabled = false));
  const submit = theForm.submit;
  theForm.addEventListener("submit", (event) => event.defaultPrevented || enable());
  theForm.submit = () => (enable(), submit.call(theForm));
}
`,
);
