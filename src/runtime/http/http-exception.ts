import { inspect } from "node:util";

/** An error that chooses the status of the response: `throw new HttpException(404, "No such car")`. */
export class HttpException extends Error {
  override name = "HttpException";
  readonly #status: number | null;

  constructor(message?: string, innerException?: unknown);
  constructor(httpCode: number, message?: string, innerException?: unknown);
  constructor(...parts: unknown[]) {
    const status = typeof parts[0] === "number" ? (parts.shift() as number) : null;
    const [message, cause] = parts;
    super(message as string | undefined, cause == null ? undefined : { cause });
    this.#status = status;
  }

  get Message(): string {
    return this.message;
  }

  get InnerException(): Error | null {
    return this.cause instanceof Error ? this.cause : null;
  }

  GetHttpCode(): number {
    return this.#status ?? statusOf(this.cause);
  }
}

/** Thrown when a request holds a value that looks like HTML. */
export class HttpRequestValidationException extends HttpException {
  override name = "HttpRequestValidationException";
}

/** For what the site does not have, as opposed to a 404 that its code chose. */
export class NotFoundException extends HttpException {
  constructor(virtualPath: string) {
    super(404, `The file '${virtualPath}' does not exist.`);
  }
}

export function statusOf(error: unknown): number {
  if (error instanceof HttpException) return error.GetHttpCode();
  return error instanceof Error && error.cause !== error ? statusOf(error.cause) : 500;
}

/** JavaScript can throw anything, and handlers of errors are promised an Error. */
export function asError(thrown: unknown): Error {
  return thrown instanceof Error
    ? thrown
    : new Error(typeof thrown === "string" ? thrown : inspect(thrown), { cause: thrown });
}
