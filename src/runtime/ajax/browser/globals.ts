declare global {
  /** Both are declared by the server form, before this script is loaded. */
  var theForm: HTMLFormElement;
  var __doPostBack: (target: string, argument: string) => void;
  /** The site's own, if it has them. */
  var pageLoad: ((sender: unknown, args: unknown) => void) | undefined;
  var pageUnload: ((sender: unknown, args: unknown) => void) | undefined;
}

export {};
