// Reads a page as a visitor would, to check that all tools are doing the same work.
import { Parser } from "htmlparser2";

export interface Page {
  /** Its words and its visible fields, in order. */
  readonly content: readonly string[];
  /** What its form would post. */
  readonly form: URLSearchParams;
}

export function readPage(html: string): Page {
  const content: string[] = [];
  const form = new URLSearchParams();
  let text = "";
  let open = "";
  const endText = (): void => {
    if (open !== "script") content.push(...text.split(/\s+/).filter(Boolean));
    text = open = "";
  };
  new Parser({
    ontext: (more) => (text += more),
    onclosetag: endText,
    onopentag(tag, { name, type = tag, value = "" }) {
      endText();
      open = tag;
      if (tag !== "input" && tag !== "select") return;
      form.set(name, value);
      if (type !== "hidden") content.push(`[${type} ${name.split("$").at(-1)}=${value}]`);
    },
  }).end(html);
  return { content, form };
}

export async function fetchPage(url: string, form?: URLSearchParams): Promise<Page> {
  const response = await fetch(url, form && { method: "POST", body: form });
  const html = await response.text();
  if (!response.ok) throw new Error(`${url} answered ${response.status}:\n${html.slice(0, 2000)}`);
  return readPage(html);
}

/** The form as it is posted by someone who fills in two fields and clicks Save. */
export function filledIn({ form }: Page): URLSearchParams {
  const typed: Record<string, string> = { First: "Ada", Size: "Large" };
  return new URLSearchParams(
    [...form].map(([name, value]): [string, string] => [name, typed[name.split("$").at(-1)!] ?? value]),
  );
}

export function requireAgreement(peer: string, ours: Page, theirs: Page): void {
  const longer = ours.content.length > theirs.content.length ? ours : theirs;
  const at = longer.content.findIndex((_, index) => ours.content[index] !== theirs.content[index]);
  if (at < 0) return;
  const near = ({ content }: Page): string => content.slice(Math.max(0, at - 3), at + 4).join(" ");
  throw new Error(`The pages differ: aspxc has "${near(ours)}" where ${peer} has "${near(theirs)}".`);
}
