import type { HttpContext } from "../http/http-context.js";
import { HttpException } from "../http/http-exception.js";

export class TimeoutException extends HttpException {
  constructor(seconds: number) {
    super(`Request timed out: it took longer than executionTimeout (${seconds} s).`);
  }
}

const longestDelay = 2 ** 31 - 1;

/** Fails if `work` is still going when the request's time is up. As in ASP.NET, debugging lifts the limit. */
export function withinTime<Result>(context: HttpContext, work: PromiseLike<Result>): Promise<Result> {
  if (context.configuration.compilation.debug) return Promise.resolve(work);
  const start = Date.now();
  return new Promise((resolve, reject) => {
    let timer: NodeJS.Timeout | undefined;
    // `Server.ScriptTimeout` may have been raised meanwhile.
    const check = (): void => {
      const left = start + context.timeout * 1000 - Date.now();
      if (left <= 0) reject(new TimeoutException(context.timeout));
      else timer = setTimeout(check, Math.min(left, longestDelay));
    };
    check();
    work.then(
      (result) => (clearTimeout(timer), resolve(result)),
      (error: unknown) => (clearTimeout(timer), reject(error)),
    );
  });
}
