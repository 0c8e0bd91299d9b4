export { TraceContext, TraceContextEventArgs, type TraceContextRecord, TraceMode } from "./trace-context.js";
