import type { PageSettings, PanelSettings } from "../protocol.js";

/** Who is posting back, and what follows from that. */
export interface Source {
  readonly uniqueID: string;
  readonly element: HTMLElement | null;
  readonly isAsync: boolean;
  /** The innermost panel that it is in. */
  readonly panel: PanelSettings | undefined;
  /** The `UniqueID` of each panel that is to be updated because of it. */
  readonly updates: string[];
}

export function describeSource(settings: PageSettings, uniqueID: string, known: HTMLElement | null): Source {
  const element = known ?? findElement(uniqueID);
  // The longest match is the nearest control around the source.
  const closeness = (ids: readonly string[]): number =>
    Math.max(0, ...ids.filter((id) => `${uniqueID}$`.startsWith(`${id}$`)).map((id) => id.length));
  const itself = settings.panels.find((panel) => uniqueID === panel.uniqueID || uniqueID === panel.id);
  const byID = settings.panels
    .filter((each) => closeness(each.controls) > 0)
    .sort((a, b) => closeness(b.controls) - closeness(a.controls));
  const panel = itself ?? byID[0] ?? panelAround(settings, element);
  const asyncCloseness = closeness(settings.asyncControls);
  const isAsync = closeness(settings.postBackControls) <= asyncCloseness && (panel !== undefined || asyncCloseness > 0);
  return {
    uniqueID,
    element,
    isAsync,
    panel,
    updates: panel && (itself || panel.childrenAsTriggers) ? [panel.uniqueID] : [],
  };
}

function panelAround(settings: PageSettings, element: HTMLElement | null): PanelSettings | undefined {
  if (element === null) return undefined;
  return settings.panels.find((panel) => panel.id === element.id) ?? panelAround(settings, element.parentElement);
}

function findElement(uniqueID: string): HTMLElement | null {
  const isItsLink = (link: HTMLAnchorElement): boolean =>
    [`'${uniqueID}'`, `"${uniqueID}"`].some((id) => link.getAttribute("href")!.includes(id));
  return (
    document.getElementsByName(uniqueID)[0] ??
    document.getElementById(uniqueID.replaceAll("$", "_")) ??
    [...theForm.querySelectorAll<HTMLAnchorElement>('a[href^="javascript:"]')].find(isItsLink) ??
    null
  );
}
