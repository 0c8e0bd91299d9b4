/**
 * What `Response.End`, `Response.Redirect` and `Server.Transfer` throw to stop the page. It is no error, and catching it
 * changes nothing: the page stops as soon as the handler returns.
 */
export class ResponseEnded extends Error {
  override name = "ResponseEnded";
}

/** One instance serves every request, which spares each redirect the cost of a stack trace. */
export const responseEnded: ResponseEnded = new ResponseEnded("The response has ended.");
