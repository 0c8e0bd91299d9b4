import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { CLI, runCli, succeeded } from "./cli.js";
import { type Server, startServer } from "./server.js";
import { copySite, Site } from "./site.js";
import { Visitor } from "./visitor.js";

const CASES = fileURLToPath(new URL("../../fixtures/conformance", import.meta.url));

export const caseNames = readdirSync(CASES).filter((name) => existsSync(join(CASES, name, "steps.txt")));

/** The ways to serve the case in a folder. */
export const servers = {
  build: (folder: string) => copySite(join(folder, "site")).start(),
  serve: (folder: string) => startServer([CLI, "serve", copySite(join(folder, "site")).folder, "--port", "0"]),
  async port(folder: string) {
    const ported = new Site();
    succeeded(await runCli(["port", cSharpTwin(folder).folder, ported.folder, "--format", "json"]));
    return ported.start();
  },
};

/** Plays a case's steps, and compares each answer with the one that ASP.NET gave. */
export async function expectCaseToPass(
  name: string,
  serve: (folder: string) => Promise<Server>,
  cases = CASES,
): Promise<void> {
  const folder = join(cases, name);
  const linesOf = (file: string) => readFileSync(join(folder, file), "utf8").trimEnd().split(/\r?\n/);
  const server = await serve(folder);
  const transcript = await play(linesOf("steps.txt"), new Visitor(server.url));
  expect(transcript.join("\n"), server.output).toBe(linesOf("expected.txt").join("\n"));
}

async function play(steps: string[], visitor: Visitor): Promise<string[]> {
  const transcript = [];
  for (const step of steps.filter((line) => !/^\s*(#|$)/.test(line))) {
    const [action, ...args] = [...step.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
    transcript.push(`> ${step}`);
    try {
      await visitor[action](...args);
    } catch (error) {
      return [...transcript, `step failed: ${error}`];
    }
    if (!["set", "forge", "header"].includes(action)) transcript.push(...answerTo(visitor));
  }
  return transcript;
}

function answerTo(visitor: Visitor): string[] {
  const { status, url } = visitor;
  const redirects = visitor.redirects.map((each) => `status ${each}`);
  if (status >= 400) return [...redirects, status === 404 ? `status 404 ${url}` : `error ${url}`];
  return [...redirects, `status ${status} ${url}`, visitor.outline()].filter(Boolean);
}

/** The case's markup, switched to C#, with the files from its `cs` folder. */
function cSharpTwin(folder: string): Site {
  const site = copySite(join(folder, "site"));
  for (const path of readdirSync(site.folder, { recursive: true, encoding: "utf8" })) {
    const file = join(site.folder, path);
    if (path.endsWith(".ts")) rmSync(file);
    if (!/\.(aspx|ascx|master|asax|ashx)$/i.test(path)) continue;
    const markup = readFileSync(file, "latin1");
    writeFileSync(file, markup.replaceAll('"TypeScript"', '"C#"').replaceAll('.ts"', '.cs"'), "latin1");
  }
  if (existsSync(join(folder, "cs"))) cpSync(join(folder, "cs"), site.folder, { recursive: true });
  return site;
}
