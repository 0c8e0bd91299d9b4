// A user control with an OutputCache directive. While there is a copy of its HTML, it has no children and no events.
import type { ShippedScript } from "../hosting/scripts.js";
import { directoryOf } from "../http/virtual-path.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { ControlNode } from "./control-node.js";
import { eventOf } from "./events.js";
import { fileOf, type FileInfo } from "./file-info.js";
import { findNode, uniqueIDOf } from "./naming.js";
import type { PageRun } from "./page-run.js";
import type { Registration } from "./scripts/script-registry.js";

/** The HTML, and all that the controls in it asked of the page. */
interface Copy {
  readonly html: string;
  readonly registrations: readonly Registration[];
  readonly styleRules: readonly string[];
  readonly libraries: readonly ShippedScript[];
  readonly needsPostBackFunction: boolean;
  readonly offers: readonly (readonly [uniqueID: string, argument: string])[];
}

type Directive = NonNullable<FileInfo["outputCache"]>;

export class Fragment {
  readonly #node: ControlNode;
  readonly #directive: Directive;
  /** Null until Init, and if nothing is to be cached. */
  #key: string | null = null;
  #copy: Copy | undefined;
  readonly #registrations: Registration[] = [];
  readonly #styleRules: string[] = [];

  constructor(node: ControlNode, directive: Directive) {
    this.#node = node;
    this.#directive = directive;
  }

  /** Before Init: empties the control if there is a copy. */
  lookUp(): void {
    const node = this.#node;
    const run = node.run;
    if (run === null || !run.context.configuration.outputCache.enableFragmentCache) return;
    this.#key = this.#keyFor(run);
    this.#copy = run.context.site.outputCache.fragments.get(this.#key) as Copy | undefined;
    if (this.#copy === undefined) return;
    // The head is written before this control is, and may not have been initialized yet.
    const { styleRules } = this.#copy;
    if (styleRules.length > 0)
      eventOf(run.page, "PreRenderComplete").Add(() => run.header?.styleRules.push(...styleRules));
    node.children = node.collection = node.events = node.extras!.names = null;
    node.enableViewState = false;
    node.isInert = true;
  }

  /** Notes the scripts and style rules that are registered from now until the function that it gives is called. */
  record(): () => void {
    const scripts = this.#node.run?.scripts;
    const start = scripts?.registry?.all.length ?? 0;
    const rules = this.#node.run?.header?.styleRules ?? [];
    const firstRule = rules.length;
    return () => {
      this.#registrations.push(...(scripts?.registry?.all.slice(start) ?? []));
      this.#styleRules.push(...rules.slice(firstRule));
    };
  }

  render(writer: HtmlTextWriter, renderControl: () => void): void {
    const run = this.#node.run;
    if (run === null || this.#key === null) return renderControl();
    if (this.#copy === undefined) this.#copy = this.#store(run, writer, renderControl);
    else replay(run, this.#copy);
    writer.Write(this.#copy.html);
  }

  #store(run: PageRun, writer: HtmlTextWriter, renderControl: () => void): Copy {
    const stopRecording = this.record();
    const html = writer.capture(renderControl);
    stopRecording();
    const value: Copy = {
      html,
      // A copy must not keep this request's controls alive.
      registrations: this.#registrations.map((registration) => ({ ...registration, owner: null })),
      styleRules: this.#styleRules,
      libraries: [...run.scripts.libraries],
      needsPostBackFunction: run.scripts.needsPostBackFunction,
      offers: run.eventValidation.offeredBelow(uniqueIDOf(this.#node)),
    };
    const expires = Date.now() + Number(this.#directive.Duration) * 1000;
    run.context.site.outputCache.fragments.set(this.#key!, { value, expires, size: this.#key!.length + html.length });
    return value;
  }

  #keyFor({ context, page, postData }: PageRun): string {
    const node = this.#node;
    const { Shared, VaryByParam, VaryByControl, VaryByCustom } = this.#directive;
    const values = context.Request.HttpMethod === "POST" ? context.Request.Unvalidated.Form : null;
    const query = context.Request.Unvalidated.QueryString;
    const names = namesIn(VaryByParam).flatMap((name) =>
      name === "*" ? [...query.AllKeys, ...(values?.AllKeys ?? [])] : [name],
    );
    const valueOfControl = (id: string): unknown => {
      if (findNode(node, id) === null) return Reflect.get(node.control, id);
      const name = `${uniqueIDOf(node)}$${id}`.toLowerCase();
      return postData?.pairs().filter(([key]) => `${key.toLowerCase()}$`.startsWith(`${name}$`));
    };
    return JSON.stringify([
      fileOf(node.control).path,
      // Its IDs and relative URLs depend on where it stands.
      uniqueIDOf(node),
      directoryOf(context.Request.clientFilePath),
      String(Shared).toLowerCase() === "true" || fileOf(page).path,
      names.map((name) => [name, query.Get(name), values?.Get(name)]),
      namesIn(VaryByControl).map(valueOfControl),
      VaryByCustom && context.ApplicationInstance.GetVaryByCustomString(context, String(VaryByCustom)),
    ]);
  }
}

function namesIn(list: unknown): string[] {
  const names = String(list ?? "")
    .split(/[;,]/)
    .map((name) => name.trim());
  return names.filter((name) => name !== "" && name.toLowerCase() !== "none");
}

function replay({ scripts, eventValidation }: PageRun, copy: Copy): void {
  for (const registration of copy.registrations) scripts.add(registration);
  for (const library of copy.libraries) scripts.use(library);
  scripts.needsPostBackFunction ||= copy.needsPostBackFunction;
  for (const offer of copy.offers) eventValidation.register(...offer);
}
