import { ArgumentException, InvalidCastException } from "./exceptions.js";

/** From the names of an enum's members to their numbers. An enum of the runtime, which has none, stands for its own. */
type Members<Name extends string> = Readonly<Record<Name, number | string>>;

/** The members of .NET's `Enum`, for enums whose values are their names. */
export const Enums = {
  /** In the order of their numbers. */
  Names<Name extends string>(members: Members<Name>): Name[] {
    return (Object.keys(members) as Name[])
      .filter((name) => name !== "0")
      .sort((a, b) => Number(members[a]) - Number(members[b]) || 0);
  },

  /** `(Size)value`, for a number or a member. A number that has no name is refused. */
  From<Name extends string>(members: Members<Name>, value: unknown): Name {
    const name = (Object.keys(members) as Name[]).find((each) => each === value || members[each] === value);
    if (name === undefined) throw new InvalidCastException(`The enum has no member for ${String(value)}.`);
    return name;
  },

  /** The order of their numbers, for a sort. */
  Order<Name extends string>(members: Members<Name>): (a: Name, b: Name) => number {
    return (a, b) => Number(members[a]) - Number(members[b]);
  },

  Parse<Name extends string>(members: Members<Name>, text: string, ignoreCase = false): Name {
    const name = memberNamed(members, text, ignoreCase);
    if (name === undefined) throw new ArgumentException(`Requested value '${text}' was not found.`);
    return name;
  },
};

function memberNamed<Name extends string>(members: Members<Name>, text: string, ignoreCase: boolean): Name | undefined {
  const fold = (name: string): string => (ignoreCase ? name.toLowerCase() : name);
  const wanted = text.trim();
  return Enums.Names(members).find((each) => fold(each) === fold(wanted) || String(members[each]) === wanted);
}
