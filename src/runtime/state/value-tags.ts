// View state is a stream of values, each beginning with one of these bytes. None of them names any code.
export const Tag = {
  Null: 0,
  Undefined: 1,
  True: 2,
  False: 3,
  Integer: 4,
  Float: 5,
  Utf8: 6,
  /** For a string with half a surrogate pair, which UTF-8 cannot hold. */
  Utf16: 7,
  /** The number of a string that came earlier. */
  Repeat: 8,
  BigInt: 9,
  Date: 10,
  Array: 11,
  Object: 12,
  Map: 13,
  Set: 14,
  Bytes: 15,
  Buffer: 16,
  /** The name under which a class was made storable, and its data. */
  Instance: 17,
  // The commonest values take one byte: these tags are added to a small number.
  ShortArray: 32,
  ShortRepeat: 64,
  ShortInteger: 128,
} as const;

/** Deeper than any control tree, and shallower than the call stack. */
export const MAX_DEPTH = 500;
