// `aspxc port` reads these declarations to learn C#'s types. It takes a plain `number` for an int.

/** A `double`. */
export type Real = number;

/** A `decimal`. */
export type Money = number;

/** A `char`. */
export type Char = string;

/** The name of a .NET type without its namespace, such as "Int32". */
export type TypeName = string;

/** Takes the value of an `out` argument. */
export type Out<T> = (value: T) => void;
