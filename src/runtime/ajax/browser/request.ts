import { urlEncoded } from "../../ui/scripts/browser/globals.js";
import type { PageSettings, PartialUpdate } from "../protocol.js";
import type { Source } from "./source.js";

class Failure extends Error {
  readonly httpStatusCode: number;
  /** That of the response, as scripts expect it: ASP.NET sends the page's own error with 200. */
  readonly statusCode: number;

  constructor(kind: string, message: string, httpStatusCode = 0, statusCode = httpStatusCode) {
    super(message);
    this.name = `Sys.WebForms.PageRequestManager${kind}Exception`;
    this.httpStatusCode = httpStatusCode;
    this.statusCode = statusCode;
  }
}

/** What `get_response()` tells of a request that has ended. */
export function outcomeOf(error: unknown, { aborted: wasStopped, reason }: AbortSignal): object {
  const timedOut = reason instanceof Failure;
  const statusCode = wasStopped ? 0 : error instanceof Failure ? error.statusCode : 200;
  return { statusCode, timedOut, aborted: wasStopped && !timedOut, responseAvailable: statusCode !== 0 };
}

export function formDataFor(settings: PageSettings, source: Source, submitter: HTMLElement | null): FormData {
  const data = new FormData(theForm, submitter);
  data.set(settings.manager, `${source.updates.join(",") || settings.manager}|${source.uniqueID}`);
  data.set("__ASYNCPOST", "true");
  return data;
}

/** Gives the update, or the address to go to instead. */
export async function post(
  data: FormData,
  timeout: number,
  controller: AbortController,
): Promise<PartialUpdate | string> {
  const timer =
    timeout > 0
      ? setTimeout(() => controller.abort(new Failure("Timeout", "The server request timed out.")), timeout * 1000)
      : 0;
  try {
    const response = await fetch(theForm.getAttribute("action") ?? "", {
      method: "POST",
      headers: { "X-MicrosoftAjax": "Delta=true", "X-Requested-With": "XMLHttpRequest" },
      body: theForm.enctype === "multipart/form-data" ? data : urlEncoded(data),
      signal: controller.signal,
    }).catch((error: unknown) => {
      throw controller.signal.aborted ? error : new Failure("ServerError", "The server could not be reached.");
    });
    return await read(response);
  } finally {
    clearTimeout(timer);
  }
}

async function read(response: Response): Promise<PartialUpdate | string> {
  const { ok, status, headers } = response;
  if (!ok) {
    const message = new URLSearchParams(headers.get("X-Async-Error") ?? "").get("message");
    if (message !== null) throw new Failure("ServerError", message, status, 200);
    throw new Failure("ServerError", `An error occurred on the server. The status code was ${status}.`, status);
  }
  const location = response.redirected ? response.url : headers.get("Location");
  if (location !== null) return location;
  const update = headers.get("Content-Type")?.startsWith("application/json")
    ? ((await response.json()) as PartialUpdate)
    : null;
  if (update?.version === 1) return update;
  throw new Failure(
    "ParserError",
    "The server did not answer with a partial update. The page may have changed: reload it. " +
      "A control that sends a file or transfers to another page needs a PostBackTrigger.",
    status,
  );
}
