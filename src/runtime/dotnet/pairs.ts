import { serializable } from "../state/storable.js";

/** What controls traditionally save their view state in. */
export class Pair {
  First: unknown;
  Second: unknown;

  constructor(first: unknown = null, second: unknown = null) {
    this.First = first;
    this.Second = second;
  }

  static {
    serializable(this, "Pair");
  }
}

export class Triplet extends Pair {
  Third: unknown;

  constructor(first: unknown = null, second: unknown = null, third: unknown = null) {
    super(first, second);
    this.Third = third;
  }

  static {
    serializable(this, "Triplet");
  }
}
