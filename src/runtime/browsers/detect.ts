import { type Detected, detectBuiltIn, longestUserAgent } from "./built-in.js";
import type { BrowserDefinition, BrowserTest } from "./definitions.js";

/** Detects a browser, then lets the site's own definitions refine the result. */
export function detect(
  userAgent: string,
  header: (name: string) => string | null,
  definitions: readonly BrowserDefinition[],
): Detected {
  const agent = userAgent.slice(0, longestUserAgent);
  const { ids, capabilities } = detectBuiltIn(agent);

  const run = ({ subject, name, pattern }: BrowserTest): RegExpExecArray | null => {
    const value = subject === "userAgent" ? agent : subject === "header" ? header(name) : capabilities.get(name);
    return new RegExp(pattern, "u").exec(value?.slice(0, longestUserAgent) ?? "");
  };
  const matches = ({ identification }: BrowserDefinition): boolean =>
    identification.every((test) => (run(test) === null) === test.negated);
  const apply = (definition: BrowserDefinition): void => {
    const captured = new Map<string, string>();
    for (const test of [...definition.identification, ...definition.capture]) {
      const groups = run(test)?.groups ?? {};
      test.groupNames.forEach((name, index) => groups[`g${index}`] && captured.set(name, groups[`g${index}`]));
    }
    for (const [name, value] of definition.capabilities) {
      capabilities.set(
        name,
        value.replace(/\$\{(\w+)\}/g, (_, group: string) => captured.get(group) ?? ""),
      );
    }
  };

  // The list grows as it is walked, so a definition that matched gets its turn as a parent.
  for (const parent of ids) {
    const children = definitions.filter((definition) => definition.parent === parent);
    for (const addition of children) if (addition.id === undefined) apply(addition);
    for (const kind of ["gateway", "browser"]) {
      const child = children.find((each) => each.kind === kind && each.id !== undefined && matches(each));
      if (child?.id === undefined || ids.includes(child.id)) continue;
      apply(child);
      ids.push(child.id);
    }
  }
  return { ids, capabilities };
}
