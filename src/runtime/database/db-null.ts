/** SQL's NULL as ADO.NET gives it. Code tells it from null, which means that there was no row. */
export class DBNull {
  static readonly Value: DBNull = new DBNull();

  private constructor() {}

  ToString(): string {
    return "";
  }

  /** @internal */
  toString(): string {
    return "";
  }

  /** @internal */
  toJSON(): null {
    return null;
  }
}

export function withoutDbNull(value: unknown): unknown {
  return value === DBNull.Value ? null : value;
}
