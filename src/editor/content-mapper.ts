// Lets `tsc` and the language server read markup files. TypeScript starts this, and speaks JSON-RPC to it.
import { dirname, resolve } from "node:path";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { MappedSite } from "./mapped-site.js";

interface ProjectRequest {
  readonly projectHandle: string;
}

interface OpenRequest extends ProjectRequest {
  readonly configFileName: string;
  /** `site` is the site's folder, where that is not the one that holds the tsconfig.json. */
  readonly options?: { readonly site?: string };
}

interface TransformRequest extends ProjectRequest {
  readonly fileName: string;
  readonly content: string;
}

const sites = new Map<string, MappedSite>();
const connection = createMessageConnection(process.stdin, process.stdout);

connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "ASPX" }));

connection.onRequest("openProject", ({ projectHandle, configFileName, options }: OpenRequest) => {
  const site = new MappedSite(resolve(dirname(configFileName), options?.site ?? "."));
  sites.set(projectHandle, site);
  return site.sharedInputs();
});

connection.onRequest("closeProject", ({ projectHandle }: ProjectRequest) => void sites.delete(projectHandle));

connection.onRequest("transform", ({ projectHandle, fileName, content }: TransformRequest) => {
  const site = sites.get(projectHandle);
  if (!site) throw new Error(`The project '${projectHandle}' is not open.`);
  return site.transform(fileName, content);
});

connection.listen();
