import { fileOf } from "../ui/file-info.js";
import type { PageRun } from "../ui/page-run.js";
import { MeasuredTree } from "./measured-tree.js";
import type { TraceMode } from "./trace-context.js";

/** Applies the Trace and TraceMode of the page's directive. */
export function applyTraceSettings({ page, context, isCrossPagePostBack }: PageRun): void {
  const settings = fileOf(page).settings;
  if (isCrossPagePostBack) return;
  if (settings?.Trace !== undefined) context.Trace.IsEnabled = settings.Trace;
  if (settings?.TraceMode !== undefined) context.Trace.TraceMode = settings.TraceMode as TraceMode;
}

/** Marks the start of a stage of the life cycle, or with null the end of the last. */
export function traceStage(run: PageRun, stage: string | null): void {
  const { trace } = run.context;
  if (trace === null || !trace.IsEnabled || run.isCrossPagePostBack) return;
  if (stage === "PreInit" || trace.tree === null) trace.tree = new MeasuredTree(run.root);
  if (stage === "SaveState") trace.tree.measure();
  trace.enter(stage);
}
