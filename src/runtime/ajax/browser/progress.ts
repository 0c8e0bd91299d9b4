import type { ProgressSettings } from "../protocol.js";
import type { Source } from "./source.js";

/** Shows, after their delays, the UpdateProgress controls that concern a postback. Gives a function that hides them. */
export function showProgress(all: readonly ProgressSettings[], source: Source): () => void {
  const from = source.panel && document.getElementById(source.panel.id);
  const concerned = all.filter(({ panel }) => panel === null || document.getElementById(panel)?.contains(from ?? null));
  const timers = concerned.map((progress) => setTimeout(() => setShown(progress, true), progress.displayAfter));
  return () => {
    timers.forEach((timer) => clearTimeout(timer));
    for (const progress of concerned) setShown(progress, false);
  };
}

function setShown({ id, dynamicLayout }: ProgressSettings, isShown: boolean): void {
  const element = document.getElementById(id);
  if (element === null) return;
  if (dynamicLayout) element.style.display = isShown ? "block" : "none";
  else element.style.visibility = isShown ? "visible" : "hidden";
  element.setAttribute("role", "status");
  element.setAttribute("aria-hidden", String(!isShown));
}
