// Lets `tsc` and the language server read markup files. TypeScript starts this, and speaks JSON-RPC to it.
import { dirname } from "node:path";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { MappedSite } from "./mapped-site.js";

interface ProjectRequest {
  readonly projectHandle: string;
}

const sites = new Map<string, MappedSite>();
const connection = createMessageConnection(process.stdin, process.stdout);

connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "ASPX" }));

connection.onRequest(
  "openProject",
  ({ projectHandle, configFileName }: ProjectRequest & { configFileName: string }) => {
    const site = new MappedSite(dirname(configFileName));
    sites.set(projectHandle, site);
    return site.sharedInputs();
  },
);

connection.onRequest("closeProject", ({ projectHandle }: ProjectRequest) => void sites.delete(projectHandle));

connection.onRequest("transform", (request: ProjectRequest & { fileName: string; content: string }) =>
  sites.get(request.projectHandle)?.transform(request.fileName, request.content),
);

connection.listen();
