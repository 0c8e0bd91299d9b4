/** A format string is malformed, or text does not have the form of the value it should hold. */
export class FormatException extends Error {
  override name = "FormatException";
}
