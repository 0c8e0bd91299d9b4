import { ResponseEnded } from "../http/response-ended.js";

/** The base of .NET's exceptions. A `catch (Exception)` catches any `Error`, of this class or not. */
export class Exception extends Error {
  constructor(message?: string | null, innerException?: Error | null) {
    super(
      message ?? `Exception of type 'System.${new.target.name}' was thrown.`,
      innerException ? { cause: innerException } : {},
    );
    this.name = new.target.name;
  }

  /** `GetBaseException()`: the first cause of an error. */
  static BaseOf(error: Error): Error {
    return error.cause instanceof Error ? Exception.BaseOf(error.cause) : error;
  }
}

export class ApplicationException extends Exception {}
export class ArithmeticException extends Exception {}
export class DivideByZeroException extends ArithmeticException {}
export class OverflowException extends ArithmeticException {}
export class IndexOutOfRangeException extends Exception {}
export class InvalidCastException extends Exception {}
export class InvalidOperationException extends Exception {}
export class KeyNotFoundException extends Exception {}
export class NotImplementedException extends Exception {}
export class NotSupportedException extends Exception {}
export class UnauthorizedAccessException extends Exception {}
export class IOException extends Exception {}
export class DirectoryNotFoundException extends IOException {}
export class FileNotFoundException extends IOException {}

export class ArgumentException extends Exception {
  readonly ParamName: string | null;

  constructor(
    message: string = "Value does not fall within the expected range.",
    paramNameOrInner?: string | Error | null,
  ) {
    const name = typeof paramNameOrInner === "string" ? paramNameOrInner : null;
    super(name ? `${message}\r\nParameter name: ${name}` : message, name === null ? (paramNameOrInner as Error) : null);
    this.ParamName = name;
  }
}

export class ArgumentNullException extends ArgumentException {
  constructor(paramName?: string | null, message: string = "Value cannot be null.") {
    super(message, paramName);
  }
}

export class ArgumentOutOfRangeException extends ArgumentException {
  constructor(paramName?: string | null, message: string = "Specified argument was out of the range of valid values.") {
    super(message, paramName);
  }
}

/** It also catches what JavaScript throws for a member of null. */
export class NullReferenceException extends Exception {}

/** It also catches the signal of `Response.End`, `Redirect` and `Transfer`. */
export class ThreadAbortException extends Exception {}

function alsoCatches(type: typeof Exception, test: (error: unknown) => boolean): void {
  Object.defineProperty(type, Symbol.hasInstance, {
    value(this: typeof Exception, error: unknown): boolean {
      return Function.prototype[Symbol.hasInstance].call(this, error) || (this === type && test(error));
    },
  });
}

alsoCatches(
  NullReferenceException,
  (error) => error instanceof TypeError && /\b(null|undefined)\b/.test(error.message),
);
alsoCatches(ThreadAbortException, (error) => error instanceof ResponseEnded);
