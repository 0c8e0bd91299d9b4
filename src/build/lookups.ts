import { hashOf } from "../site/hash.js";
import { isOutside, type SiteFiles } from "../site/site-files.js";

/** A question that was asked, as `kind:subject`, and a hash of the answer. */
export type Input = readonly [key: string, answer: string];

/** What a result was made from. As an object it would be slow to load: V8 makes a hidden class for each new key. */
export type Inputs = readonly Input[];

/** The three questions that go straight to the disk. A file that was looked for and not found has an answer too. */
export class Lookups {
  /** All that were answered. While these answers hold, nothing in the site has changed. */
  readonly answers = new Map<string, string>();

  constructor(readonly files: SiteFiles) {}

  /** Gives nothing for a key of another kind. */
  answer(key: string): string | undefined {
    let answer = this.answers.get(key);
    if (answer === undefined && (answer = this.#askDisk(key)) !== undefined) this.answers.set(key, answer);
    return answer;
  }

  stillGive(answers: Inputs): boolean {
    return answers.every(([key, answer]) => this.answer(key) === answer);
  }

  #askDisk(key: string): string | undefined {
    const { files } = this;
    if (key.startsWith("file:")) return files.hashOf(key.slice(5)) ?? "";
    if (key.startsWith("find:")) return files.find(key.slice(5)) ?? "";
    return key.startsWith("list:") ? hashOf(files.list(key.slice(5)).join("\n")) : undefined;
  }
}

export function splitKey(key: string): [kind: string, subject: string] {
  const colon = key.indexOf(":");
  return [key.slice(0, colon), key.slice(colon + 1)];
}

/** The files that were read outside what a build scans, such as a package's. */
export function outsideFilesIn(answers: Inputs): string[] {
  return answers.flatMap(([key, answer]) =>
    key.startsWith("file:") && answer && isOutside(key.slice(5)) ? key.slice(5) : [],
  );
}
