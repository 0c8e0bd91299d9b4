// Answers the browser's request for a node's children. The node is made from the request, so view state may be off.
import { checkOffered } from "../../controls/posting.js";
import { HttpException } from "../../http/http-exception.js";
import { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { describe } from "../../ui/control-node.js";
import type { Steps } from "../../ui/steps.js";
import { valuesIn } from "../shared/value-path.js";
import { populateOffer } from "./node-links.js";
import type { PopulateRequest, PopulateResult } from "./settings.js";
import { TreeNodeCollection } from "./tree-node.js";
import { TreeRenderer } from "./tree-renderer.js";
import type { TreeView } from "./tree-view.js";

export function* answerPopulate(tree: TreeView, argument: string): Steps<string> {
  const request = parse(tree, argument);
  checkOffered(tree, populateOffer(request.node));
  const [index, Text, path, DataBound, DataPath, lastFlags] = request.node;
  const valuesAbove = valuesIn(path);
  const values = { Text, Value: valuesAbove.pop(), DataBound, DataPath, Checked: request.isChecked };
  const node = Object.assign(tree["CreateNode"](), values, { PopulateOnDemand: true });
  Object.assign(new TreeNodeCollection(), { control: tree, valuesAbove }).Add(node);
  if (tree["IsEnabled"]) yield tree.populateNode(node);

  const writer = new HtmlTextWriter();
  const renderer = new TreeRenderer(tree, writer, node.childArray, request.nextIndex);
  if (node.hasChildNodes) renderer.writeChildren(node, index, lastFlags, false);
  return JSON.stringify({ html: writer.toString(), expandState: renderer.expandState } satisfies PopulateResult);
}

function parse(tree: TreeView, argument: string): PopulateRequest {
  try {
    const request: PopulateRequest = JSON.parse(argument);
    const types = [...request.node, request.isChecked].map((value) => typeof value).join();
    if (types === "number,string,string,boolean,string,string,boolean" && Number.isSafeInteger(request.nextIndex))
      return request;
  } catch {
    // Reported below, as any other wrong request is.
  }
  throw new HttpException(400, `${describe(tree)} was called back with an argument that does not describe a node.`);
}
