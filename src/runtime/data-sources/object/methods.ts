export type Method = (...values: unknown[]) => unknown;

export interface MethodParameter {
  /** "{" for one that is destructured, and "..." for the rest. */
  readonly name: string;
  readonly hasDefault: boolean;
}

const TOKENS =
  /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\[^]|[^`\\])*`|[\p{ID_Continue}$]+|\.\.\.|=>|\S/gu;
const known = new WeakMap<Method, readonly MethodParameter[]>();

/** Reads a function's parameters from its source, which the compiler leaves as it was written but for the types. */
export function parametersOf(method: Method): readonly MethodParameter[] {
  let parameters = known.get(method);
  if (parameters === undefined) known.set(method, (parameters = readParameters(String(method))));
  return parameters;
}

function readParameters(source: string): MethodParameter[] {
  const lists: string[][] = [[]];
  let depth = 0;
  let previous = "";
  for (const [token] of source.matchAll(TOKENS)) {
    if (/^\/[/*]/.test(token)) continue;
    if (depth === 0 && token === "=>") return [{ name: previous, hasDefault: false }];
    previous = token;
    if (")]}".includes(token) && --depth === 0) break;
    if (depth === 1 && token === ",") lists.push([]);
    else if (depth === 1) lists[lists.length - 1].push(token);
    if ("([{".includes(token)) depth++;
  }
  return lists
    .filter((tokens) => tokens.length > 0)
    .map((tokens) => ({ name: tokens[0], hasDefault: tokens.includes("=") }));
}

/** The method of that name, in any case, that `target` has or inherits. */
export function findMethod(target: object, name: string): Method | undefined {
  const wanted = name.toLowerCase();
  for (
    let owner = target;
    owner && owner !== Object.prototype && owner !== Function.prototype;
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const key of [name, ...Object.getOwnPropertyNames(owner).filter((each) => each.toLowerCase() === wanted)]) {
      const value: unknown = Object.getOwnPropertyDescriptor(owner, key)?.value;
      if (typeof value === "function") return value as Method;
    }
  }
  return undefined;
}
