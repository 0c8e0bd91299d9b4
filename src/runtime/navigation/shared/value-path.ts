// How a postback names an item. The form is ASP.NET's, because sites' scripts pass it to __doPostBack.
import type { NavigationItem } from "./item.js";

const SEPARATOR = "\\";

export function postedPath(values: readonly string[]): string {
  return values.map((value) => value.replaceAll("|", "||").replaceAll(SEPARATOR, "*|*")).join(SEPARATOR);
}

export function valuesIn(path: string): string[] {
  return path.split(SEPARATOR).map((part) => part.replace(/\*\|\*|\|\|/g, (code) => (code === "||" ? "|" : SEPARATOR)));
}

/** Where siblings share a value, the first is found. */
export function findByValues<Item extends NavigationItem<Item>>(
  items: readonly Item[],
  [first, ...rest]: readonly string[],
): Item | null {
  const wanted = withPlainLineBreaks(first);
  const item = items.find(({ Value }) => withPlainLineBreaks(Value) === wanted) ?? null;
  return item === null || rest.length === 0 ? item : findByValues(item.childArray, rest);
}

/** Browsers post every line break as CRLF. */
function withPlainLineBreaks(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
