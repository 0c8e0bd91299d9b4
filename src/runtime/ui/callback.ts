// A call from a script to a control, which runs the page as far as LoadComplete and answers with text.
import { HttpException } from "../http/http-exception.js";
import type { ICallbackEventHandler } from "./contracts.js";
import { findNode } from "./naming.js";
import type { PageRun } from "./page-run.js";
import type { Steps } from "./steps.js";

export function isCallback({ postData }: PageRun): boolean {
  return postData?.has("__CALLBACKID") ?? false;
}

export function* answerCallback(run: PageRun): Steps {
  const { context, eventValidation, page, postData, root } = run;
  const id = postData!.Get("__CALLBACKID")!;
  const target = (id === root.id ? page : findNode(root, id)?.control) as Partial<ICallbackEventHandler> | undefined;
  if (!target?.RaiseCallbackEvent || !target.GetCallbackResult) {
    throw new HttpException(`The target '${id}' of the callback was not found, or is no ICallbackEventHandler.`);
  }
  // The answer may be HTML with new links, which the page then offers beside its old ones.
  eventValidation.keepPosted();
  yield target.RaiseCallbackEvent(postData!.Get("__CALLBACKPARAM") ?? "");
  const result = yield target.GetCallbackResult();
  context.Response.ClearContent();
  context.Response.ContentType = "application/json";
  context.Response.ContentEncoding = "utf-8";
  context.Response.Write(
    JSON.stringify({ result: result ?? "", offers: eventValidation.fieldFor(run.postedViewState) }),
  );
}
