import { spawn } from "node:child_process";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node";

export const tsc = resolve("node_modules/typescript/bin/tsc");

/** TypeScript's real language server, driven as an editor drives it. */
export async function openEditor(folder) {
  const server = spawn(process.execPath, [tsc, "--lsp", "--stdio"], { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.onRequest((method, params) =>
    method === "workspace/configuration" ? params.items.map(() => ({})) : null,
  );
  connection.listen();
  onTestFinished(async () => {
    await connection.sendRequest("shutdown");
    await connection.sendNotification("exit");
    server.stdin.end();
  });

  const uriOf = (path) => pathToFileURL(join(folder, path)).href;
  const texts = new Map();
  let version = 0;
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: uriOf(""),
    capabilities: { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } },
    initializationOptions: { runExternalCode: true },
  });
  await connection.sendNotification("initialized", {});

  return {
    /** Opens a file with this text, or replaces its text. Nothing is saved. */
    type(path, text) {
      const textDocument = { uri: uriOf(path), version: ++version };
      const isOpen = texts.has(path);
      texts.set(path, text);
      const languageId = path.endsWith(".ts") ? "typescript" : "aspx";
      return isOpen
        ? connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] })
        : connection.sendNotification("textDocument/didOpen", { textDocument: { ...textDocument, languageId, text } });
    },

    /** What a file watcher would say. */
    changed: (path) =>
      connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [{ uri: uriOf(path), type: 2 }] }),

    async completionsAfter(path, prefix) {
      const text = texts.get(path);
      const lines = text.slice(0, text.indexOf(prefix) + prefix.length).split("\n");
      const position = { line: lines.length - 1, character: lines.at(-1).length };
      const list = await connection.sendRequest("textDocument/completion", {
        textDocument: { uri: uriOf(path) },
        position,
      });
      return list?.items.map(({ label }) => label) ?? [];
    },

    /** As "line:column code", from 1. */
    async errors(path) {
      const { items } = await connection.sendRequest("textDocument/diagnostic", { textDocument: { uri: uriOf(path) } });
      return items
        .filter(({ severity }) => severity === 1)
        .map(
          ({ range: { start }, source, code }) =>
            `${start.line + 1}:${start.character + 1} ${source.toUpperCase()}${code}`,
        );
    },
  };
}
