// The thread that writes the modules of a large build.
import { parentPort } from "node:worker_threads";
import { loadTsMorph } from "../../emit/merge.js";
import type { ScriptJob } from "./job.js";
import { writeJavaScript } from "./write-javascript.js";

loadTsMorph();
parentPort?.on("message", (job: ScriptJob) => parentPort?.postMessage(writeJavaScript(job)));
