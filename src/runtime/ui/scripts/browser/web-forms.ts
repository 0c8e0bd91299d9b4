// What postbacks need beyond `__doPostBack`, under the names that sites' own scripts know.
import { focusOn, urlEncoded } from "./globals.js";

const field = (name: string): HTMLInputElement | null => theForm.elements.namedItem(name) as HTMLInputElement | null;

class PostBackOptions {
  constructor(
    public eventTarget: string,
    public eventArgument: string,
    public validation: boolean,
    public validationGroup: string,
    public actionUrl: string,
    public trackFocus: boolean,
    public clientSubmit: boolean,
  ) {}
}

function doPostBackWithOptions(options: PostBackOptions): void {
  const validate = Reflect.get(globalThis, "Page_ClientValidate") as ((group: string) => boolean) | undefined;
  if (!options.validation || validate?.(options.validationGroup) !== false) {
    if (options.actionUrl) postOnceTo(options.actionUrl);
    const lastFocus = field("__LASTFOCUS");
    if (options.trackFocus && lastFocus) lastFocus.value = document.activeElement?.id || options.eventTarget;
  }
  if (options.clientSubmit) __doPostBack(options.eventTarget, options.eventArgument);
}

/** The form's own action comes back, for a visitor who returns with the Back button or posts to another window. */
function postOnceTo(url: string): void {
  const action = theForm.getAttribute("action") ?? "";
  theForm.setAttribute("action", url);
  setTimeout(() => theForm.setAttribute("action", action));
}

const HANDLES_ENTER = "textarea, button, a[href], [type=submit], [type=button], [type=image], [type=reset]";

function fireDefaultButton(event: KeyboardEvent, id: string): boolean {
  const source = event.target as HTMLElement;
  const button = document.getElementById(id);
  if (event.key !== "Enter" || source.isContentEditable || source.matches(HANDLES_ENTER) || !button) return true;
  event.stopPropagation();
  button.click();
  return false;
}

/** Enter in a box with AutoPostBack posts it back as a change, not as a click of the first button. */
function textBoxKeyHandler(event: KeyboardEvent): boolean {
  const box = event.target as HTMLInputElement;
  if (event.key !== "Enter" || !box.onchange) return true;
  event.stopPropagation();
  box.onchange(event);
  return false;
}

function keepScrollPosition(): void {
  const [left, top] = ["__SCROLLPOSITIONX", "__SCROLLPOSITIONY"].map((name) => Number(field(name)?.value));
  if (left || top) addEventListener("load", () => scrollTo({ left, top, behavior: "instant" }));
  theForm.addEventListener("formdata", ({ formData }) => {
    formData.set("__SCROLLPOSITIONX", String(Math.round(scrollX)));
    formData.set("__SCROLLPOSITIONY", String(Math.round(scrollY)));
  });
}

/** Fields that a script has disabled since the page was sent are posted all the same. */
function submitDisabledControls(): void {
  const fields = [...theForm.querySelectorAll<HTMLInputElement>(":is(input, select, textarea):enabled")];
  const enable = (): void => fields.forEach((each) => (each.disabled = false));
  const submit = theForm.submit.bind(theForm);
  theForm.addEventListener("submit", (event) => event.defaultPrevented || enable());
  theForm.submit = () => {
    enable();
    submit();
  };
}

type Receiver = ((text: string, context: unknown) => void) | null;

async function doCallback(
  target: string,
  argument: unknown,
  onResult: Receiver,
  context: unknown,
  onError: Receiver,
): Promise<void> {
  const data = new FormData(theForm);
  data.set("__CALLBACKID", target);
  data.set("__CALLBACKPARAM", String(argument ?? ""));
  let result: string;
  try {
    const response = await fetch(theForm.getAttribute("action") ?? "", { method: "POST", body: urlEncoded(data) });
    if (!response.ok) throw new Error(`There was an error in the callback. The status code was ${response.status}.`);
    const answer = await response.json();
    result = answer.result;
    // The offers are bound to the view state, which a partial update may have replaced meanwhile.
    const offers = field("__EVENTVALIDATION");
    if (answer.offers && offers?.value === data.get("__EVENTVALIDATION")) offers.value = answer.offers;
  } catch (error) {
    return onError ? onError((error as Error).message, context) : reportError(error);
  }
  onResult?.(result, context);
}

Object.assign(globalThis, {
  WebForm_DoCallback: doCallback,
  WebForm_PostBackOptions: PostBackOptions,
  WebForm_DoPostBackWithOptions: doPostBackWithOptions,
  WebForm_FireDefaultButton: fireDefaultButton,
  WebForm_TextBoxKeyHandler: textBoxKeyHandler,
  WebForm_AutoFocus: focusOn,
  WebForm_GetElementById: (id: string) => document.getElementById(id),
  WebForm_KeepScrollPosition: keepScrollPosition,
  WebForm_SubmitDisabledControls: submitDisabledControls,
});
