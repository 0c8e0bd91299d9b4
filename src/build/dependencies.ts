import type { SchemaReader } from "../schema/model.js";
import { createSchemaReader, type ModuleCache } from "../schema/reader.js";
import { hashOfData } from "../site/hash.js";
import { factNamed, type Fact, type Knowledge } from "../site/knowledge.js";
import type { SiteReader } from "../site/site-reader.js";
import { Source } from "../site/source.js";
import { splitKey, type Input, type Inputs, type Lookups } from "./lookups.js";
import { virtualFileAt } from "./virtual-files.js";

export interface FactRecord {
  readonly hash: string;
  readonly inputs: Inputs;
}

/** The cache keeps a fact's hash alone. Its value lives as long as its record does, which in `watch` is many builds. */
const values = new WeakMap<FactRecord, unknown>();

/**
 * The dependency graph of one build. It records what each result asks for, and tells whether the answers of an earlier
 * build still hold. A fact is worked out again only if its own inputs changed, and counts as changed only if its value did.
 */
export class Dependencies {
  /** The facts that are known to be current. */
  readonly facts = new Map<string, FactRecord>();

  constructor(
    readonly lookups: Lookups,
    private readonly earlier: ReadonlyMap<string, FactRecord>,
    private readonly moduleCache: ModuleCache,
    private readonly markupOnly: boolean,
  ) {}

  /** Whatever is asked through the result is added to `inputs`. */
  recording(inputs = new Map<string, string>()): Knowledge {
    const { files } = this.lookups;
    const note = (key: string): void => void inputs.set(key, this.lookups.answer(key)!);
    const ask = <Value>(fact: Fact<Value>, subject = ""): Value => {
      const key = `${fact.name}:${subject}`;
      let record = this.#currentRecord(key);
      if (!record || !values.has(record)) record = this.#compute(key, fact, subject);
      inputs.set(key, record.hash);
      return values.get(record) as Value;
    };
    const find = (path: string): string | undefined => {
      const virtual = virtualFileAt(path);
      if (virtual) return ask(virtual, path) === undefined ? undefined : path;
      note(`find:${path}`);
      return files.find(path);
    };
    const reading = <Content>(path: string, read: (path: string) => Content): Content => {
      const content = read(path);
      // The spelling on disk reaches messages and the output, so it is an input too.
      note(`find:${path}`);
      note(`file:${path}`);
      return content;
    };
    const site: SiteReader = {
      find,
      read(path) {
        const virtual = virtualFileAt(path);
        const text = virtual && ask(virtual, path);
        return virtual
          ? text === undefined
            ? undefined
            : new Source(path, text)
          : reading(path, (each) => files.read(each));
      },
      readBytes: (path) => reading(path, (each) => files.readBytes(each)),
      list: (folder) => (note(`list:${folder}`), files.list(folder)),
    };
    let schemas: SchemaReader | undefined;
    const { moduleCache, markupOnly } = this;
    return {
      site,
      markupOnly,
      ask,
      get schemas() {
        return (schemas ??= createSchemaReader(site, moduleCache));
      },
    };
  }

  /** The first question that would now be answered otherwise. */
  firstChange(inputs: Inputs): Input | undefined {
    return inputs.find(([key, answer]) => this.#answer(key) !== answer);
  }

  #answer(key: string): string | undefined {
    const direct = this.lookups.answer(key) ?? this.#currentRecord(key)?.hash;
    if (direct !== undefined) return direct;
    const [name, subject] = splitKey(key);
    const fact = factNamed(name);
    return fact && this.#compute(key, fact, subject).hash;
  }

  #currentRecord(key: string): FactRecord | undefined {
    const current = this.facts.get(key);
    if (current) return current;
    const record = this.earlier.get(key);
    if (!record || this.firstChange(record.inputs)) return undefined;
    this.facts.set(key, record);
    return record;
  }

  #compute(key: string, fact: Fact<unknown>, subject: string): FactRecord {
    const asked = new Map<string, string>();
    const value = fact.compute(this.recording(asked), subject);
    const inputs = [...asked];
    const record = { hash: hashOfData(fact.opaque ? inputs : value), inputs };
    values.set(record, value);
    this.facts.set(key, record);
    return record;
  }
}
