import { HttpException } from "../http/http-exception.js";
import type { PageRun } from "../ui/page-run.js";
import { seal, unseal, type Seal } from "./seal.js";

/** The arguments that each control offered, by its `UniqueID`. Most offer only the empty one, which is stored as null. */
type Offers = Map<string, Set<string> | null>;

/** Lets a postback carry only the events and choices that the page offered when it was rendered. */
export class EventValidation {
  readonly #run: PageRun;
  #offered: Offers = new Map();
  #posted: Offers | undefined;

  constructor(run: PageRun) {
    this.#run = run;
  }

  register(uniqueID: string, argument: string | null = ""): void {
    if (!this.#run.enableEventValidation || uniqueID === "") return;
    const known = this.#offered.get(uniqueID);
    if (known) known.add(normalize(argument));
    else if (argument)
      this.#offered.set(uniqueID, new Set(known === null ? ["", normalize(argument)] : [normalize(argument)]));
    else this.#offered.set(uniqueID, null);
  }

  check(uniqueID: string, argument: string | null = ""): void {
    if (!this.#run.enableEventValidation) return;
    const known = this.#postedOffers().get(uniqueID);
    if (known === null ? !argument : known?.has(normalize(argument))) return;
    throw new HttpException(
      `Invalid postback or callback argument. The page did not offer what was posted for '${uniqueID}'. If a script ` +
        'adds choices or events, call ClientScript.RegisterForEventValidation for each, or set EnableEventValidation="false".',
    );
  }

  /** What has been offered by a control and by those inside it. */
  offeredBelow(uniqueID: string): [uniqueID: string, argument: string][] {
    const offers = [...this.#offered].filter(([id]) => `${id}$`.startsWith(`${uniqueID}$`));
    return offers.flatMap(([id, known]) => Array.from(known ?? [""], (argument): [string, string] => [id, argument]));
  }

  /** Goes on offering what was offered before, for a response that replaces only a part of the page. */
  keepPosted(): void {
    if (!this.#run.enableEventValidation) return;
    for (const [uniqueID, known] of this.#postedOffers())
      for (const argument of known ?? [""]) this.register(uniqueID, argument);
  }

  /** The value of the hidden field that goes with this view state, or null if none is needed. */
  fieldFor(viewState: string): string | null {
    return this.#offered.size === 0 ? null : seal(this.#run.context, this.#offered, this.#sealFor(viewState));
  }

  #postedOffers(): Offers {
    const { context, postData, postedViewState } = this.#run;
    const field = postData?.Get("__EVENTVALIDATION");
    return (this.#posted ??=
      (field ? (unseal(context, field, this.#sealFor(postedViewState)) as Offers | undefined) : null) ?? new Map());
  }

  #sealFor(viewState: string): Seal {
    return { purpose: "event validation", boundTo: `${this.#run.identity}\0${viewState}` };
  }
}

/** Browsers post every line break as CRLF. */
function normalize(argument: string | null): string {
  const text = String(argument ?? "");
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
