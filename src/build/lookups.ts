import { hashOf } from "../site/hash.js";
import { isOutside, type SiteFiles } from "../site/site-files.js";

/** What a result was made from: by the question that was asked, a hash of the answer. A key is `kind:subject`. */
export type Inputs = Record<string, string>;

/** The three questions that go straight to the disk. A file that was looked for and not found has an answer too. */
export class Lookups {
  /** All that were answered. While these answers hold, nothing in the site has changed. */
  readonly answers: Inputs = {};

  constructor(readonly files: SiteFiles) {}

  /** Gives nothing for a key of another kind. */
  answer(key: string): string | undefined {
    const known = this.answers[key];
    if (known !== undefined) return known;
    const [kind, subject] = splitKey(key);
    if (kind === "file") return (this.answers[key] = this.files.hashOf(subject) ?? "");
    if (kind === "find") return (this.answers[key] = this.files.find(subject) ?? "");
    return kind === "list" ? (this.answers[key] = hashOf(this.files.list(subject).join("\n"))) : undefined;
  }

  stillGive(answers: Inputs): boolean {
    for (const key in answers) if (this.answer(key) !== answers[key]) return false;
    return true;
  }
}

export function splitKey(key: string): [kind: string, subject: string] {
  const colon = key.indexOf(":");
  return [key.slice(0, colon), key.slice(colon + 1)];
}

/** The files that were read outside what a build scans, such as a package's. */
export function outsideFilesIn(answers: Inputs): string[] {
  return Object.keys(answers).flatMap((key) =>
    key.startsWith("file:") && answers[key] && isOutside(key.slice(5)) ? key.slice(5) : [],
  );
}
