declare global {
  /** Both are declared by the server form, before any of our scripts is loaded. */
  var theForm: HTMLFormElement;
  var __doPostBack: (target: string, argument: string) => void;
  /** The site's own, if it has them. */
  var pageLoad: ((sender: unknown, args: unknown) => void) | undefined;
  var pageUnload: ((sender: unknown, args: unknown) => void) | undefined;
}

const FOCUSABLE = ":is(input:not([type=hidden]), select, textarea, button, a[href], [tabindex]):not(:disabled)";

/** Focuses an element, or the first in it that can be. */
export function focusOn(id: string): void {
  const element = document.getElementById(id);
  (element?.matches(FOCUSABLE) ? element : element?.querySelector<HTMLElement>(FOCUSABLE))?.focus();
}

/** As a browser submits a form: a file's name alone, and CRLF for a line break. */
export function urlEncoded(data: FormData): URLSearchParams {
  const text = (value: FormDataEntryValue): string =>
    typeof value === "string" ? value.replace(/\r?\n/g, "\r\n") : value.name;
  return new URLSearchParams([...data].map(([name, value]) => [name, text(value)]));
}
