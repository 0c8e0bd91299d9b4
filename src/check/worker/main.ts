// The thread that talks to TypeScript. It ends on any failure, which the compiler then reports.
import { parentPort, workerData } from "node:worker_threads";
import type { Batch } from "../protocol.js";
import { Session } from "./session.js";

const session = new Session(workerData as string);
session.warmUp();
parentPort?.on("message", (batch: Batch) => parentPort?.postMessage(session.check(batch)));
