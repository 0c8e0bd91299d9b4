import { once } from "node:events";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { allGeneratedPositionsFor, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { codeBehind } from "../build/shop.js";
import { CLI, startServer, writeSite } from "../support/index.js";

/** As much of a debugger as an editor has: it stops at each script that has a source map, and sets breakpoints through it. */
async function attach(url: string, breakpoints: [source: string, line: number][]) {
  const socket = new WebSocket(url);
  onTestFinished(() => socket.close());
  const answers = new Map<number, (result: any) => void>();
  const send = (method: string, params = {}) =>
    new Promise<any>((resolve) => {
      const id = answers.size + 1;
      answers.set(id, resolve);
      socket.send(JSON.stringify({ id, method, params }));
    });
  const maps = new Map<string, TraceMap>();
  const stops: { source: string | null; line: number | null; value: unknown }[] = [];

  async function onPause({ reason, data, callFrames: [frame] }: any) {
    if (reason === "instrumentation" && data.sourceMapURL.startsWith("data:")) {
      const map = new TraceMap(Buffer.from(data.sourceMapURL.split(",")[1], "base64").toString());
      maps.set(data.scriptId, map);
      for (const [source, line] of breakpoints) {
        const [at] = allGeneratedPositionsFor(map, { source, line, column: 0 });
        if (at)
          await send("Debugger.setBreakpoint", {
            location: { scriptId: data.scriptId, lineNumber: at.line! - 1, columnNumber: at.column },
          });
      }
    } else if (reason !== "instrumentation") {
      const { scriptId, lineNumber, columnNumber } = frame.location;
      const { source, line } = originalPositionFor(maps.get(scriptId)!, { line: lineNumber + 1, column: columnNumber });
      const { result } = await send("Debugger.evaluateOnCallFrame", {
        callFrameId: frame.callFrameId,
        expression: "this.total",
      });
      stops.push({ source, line, value: result.value });
    }
    await send("Debugger.resume");
  }

  socket.on("message", (text) => {
    const { id, result, method, params } = JSON.parse(String(text));
    if (method === "Debugger.paused") void onPause(params);
    else answers.get(id)?.(result);
  });
  await once(socket, "open");
  await send("Debugger.enable");
  await send("Debugger.setInstrumentationBreakpoint", { instrumentation: "beforeScriptWithSourceMapExecution" });
  return stops;
}

test("Node's debugger stops at breakpoints in code-behind and in markup", async () => {
  const site = writeSite({
    "Sum.aspx": `<%@ Page CodeFile="Sum.aspx.ts" Inherits="Sum" %>\n<p>\n<% total *= 10; %>\n<%= total %>`,
    "Sum.aspx.ts": codeBehind("Sum", "Page", "total = 1;\nPage_Load() {\n  this.total++;\n}"),
  });
  const server = await startServer(["--inspect=127.0.0.1:0", CLI, "serve", site.folder, "--port", "0"]);
  const [code, markup] = ["Sum.aspx.ts", "Sum.aspx"].map((path) => pathToFileURL(join(site.folder, path)).href);
  const stops = await attach(/ws:\S+/.exec(server.output)![0], [
    [code, 6],
    [markup, 3],
    [markup, 4],
  ]);
  expect((await server.visit("/Sum.aspx")).html).toBe("\n<p>\n20");
  expect(stops).toEqual([
    { source: code, line: 6, value: 1 },
    { source: markup, line: 3, value: 2 },
    { source: markup, line: 4, value: 20 },
  ]);
});
