import { choices, type Settings } from "./settings.js";

export type Environment = Readonly<Record<string, string | undefined>>;

/** `ASPXC_<section>__<name>`, in any case. */
const overridePattern = /^ASPXC_([a-z]+)__(.+)$/i;

/** The settings with what the environment overrides, so that one build serves every stage. */
export function withOverrides(settings: Settings, environment: Environment): Settings {
  let result = settings;
  for (const [variable, text] of Object.entries(environment)) {
    const match = overridePattern.exec(variable);
    if (match && text !== undefined) result = { ...result, ...override(result, variable, match[1], match[2], text) };
  }
  return result;
}

function override(
  settings: Settings,
  variable: string,
  section: string,
  name: string,
  text: string,
): Partial<Settings> {
  const sectionName = Object.keys(settings).find((key) => isSpelled(key, section)) as keyof Settings | undefined;
  if (sectionName === "appSettings") {
    return { appSettings: replaced(settings.appSettings, "key", { key: name, value: text }, { value: text }) };
  }
  if (sectionName === "connectionStrings") {
    const added = { name, connectionString: text, providerName: "" };
    return { connectionStrings: replaced(settings.connectionStrings, "name", added, { connectionString: text }) };
  }
  const values = Object.entries(sectionName === undefined ? {} : settings[sectionName]);
  const setting = values.find(([key, value]) => typeof value !== "object" && isSpelled(key, name));
  if (sectionName === undefined || !setting) throw new Error(`The environment variable ${variable} names no setting.`);
  const [key, current] = setting;
  return {
    [sectionName]: { ...settings[sectionName], [key]: parse(variable, text, current, choicesOf(sectionName, key)) },
  };
}

export function choicesOf(section: string, name: string): readonly string[] | undefined {
  return (choices as Record<string, Record<string, readonly string[]> | undefined>)[section]?.[name];
}

function parse(variable: string, text: string, current: unknown, options: readonly string[] | undefined): unknown {
  const refuse = (expected: string): never => {
    throw new Error(`The environment variable ${variable} must be ${expected}, but is '${text}'.`);
  };
  const word = text.trim().toLowerCase();
  if (options) return options.find((option) => option.toLowerCase() === word) ?? refuse(`one of ${options.join(", ")}`);
  if (typeof current === "boolean") return word === "true" || (word === "false" ? false : refuse("true or false"));
  if (typeof current === "number") return /^\d+(\.\d+)?$/.test(word) ? Number(word) : refuse("a number");
  return text;
}

function replaced<Key extends string, Entry extends Record<Key, string>>(
  entries: readonly Entry[],
  key: Key,
  added: Entry,
  change: Partial<Entry>,
): Entry[] {
  const isNamed = (entry: Entry): boolean => isSpelled(entry[key], added[key]);
  return entries.some(isNamed)
    ? entries.map((entry) => (isNamed(entry) ? { ...entry, ...change } : entry))
    : [...entries, added];
}

/** Shells take only letters, digits and `_` in a name, so `_` stands for any other character. */
function isSpelled(name: string, inVariable: string): boolean {
  const plain = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "_");
  return plain(name) === plain(inVariable);
}
