/** A whole number. */
export type Integer = number;
/** A length: `"100px"`, `"50%"`, `"2em"`. A bare number means pixels, and `""` means not set. */
export type Unit = string;
/** A font size: a length, or a name such as `"Small"`. A bare number means points. */
export type FontUnit = string;
/** A color's name, or `"#CC0000"`. */
export type Color = string;
/** A URL, in which `~/` is the root of the site. */
export type Url = string;
/** The name of a method of the page or user control that declares the control. */
export type MethodName = string;

/** An enum in which the value of each member is its name. */
export function enumeration<const Name extends string>(...names: Name[]): { readonly [Member in Name]: Member } {
  return Object.freeze(Object.fromEntries(names.map((name) => [name, name]))) as { [Member in Name]: Member };
}
