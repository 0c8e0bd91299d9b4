import * as problems from "../../diagnostics/catalogue/types.js";
import type { Problem } from "../../diagnostics/diagnostic.js";
import { textOf, type Span } from "../../site/source.js";
import type { Finding } from "../protocol.js";
import { spellingOfMember, spellingOfName } from "./csharp-spellings.js";

const reach = 200;

/** An error, with the user's text at it and on each side of it. */
interface Scene {
  readonly finding: Finding;
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

/** For C# that happens to parse as TypeScript, the error that gives its TypeScript spelling. */
export function csharpHabitAt(finding: Finding, at: Span): Problem | undefined {
  const scene = {
    finding,
    before: at.source.text.slice(Math.max(0, at.start - reach), at.start),
    text: textOf(at),
    after: at.source.text.slice(at.end, at.end + reach),
  };
  return (
    indexer(scene) ??
    untypedCall(scene) ??
    untypedState(scene) ??
    subscription(scene) ??
    missingMember(scene) ??
    missingName(scene)
  );
}

/** `Session["x"]` */
function indexer({ finding, before, text, after }: Scene): Problem | undefined {
  if (finding.fact !== "indexes a keyed collection") return undefined;
  const access = /^([\w.?!]+)\[([^[\]]*)\]$/.exec(text);
  const [collection, key] = access ? access.slice(1) : [/([\w.?!]*)\[\s*$/.exec(before)?.[1] ?? "", text];
  const isAssigned = /^\s*\]?\s*=(?!=)/.test(after);
  return problems.csharpIndexer(isAssigned ? `${collection}.Set(${key}, value)` : `${collection}.Get(${key})`);
}

/** `Eval("Price").ToString()` */
function untypedCall({ finding, text, after }: Scene): Problem | undefined {
  if (finding.fact !== "calls a .NET method on an untyped value") return undefined;
  const spelling = spellingOfMember("string", text) ?? spellingOfMember("Date", text) ?? spellingOfToString(after);
  return problems.untypedDotNetCall(text, spelling);
}

/** `Session.Get("n") + 1` */
function untypedState({ finding, text }: Scene): Problem | undefined {
  const call = /^([\w.?!]+\.Get)(\([^()]*\))$/.exec(text);
  const isUnknown = /^(Object is|Argument) of type 'unknown'/.test(finding.messages[0]);
  return call && isUnknown ? problems.untypedState(`${call[1]}<string>${call[2]}`) : undefined;
}

/** `Save.Click += handler` */
function subscription({ finding, text, after }: Scene): Problem | undefined {
  const operator = /^\s*([+-])=/.exec(after)?.[1];
  if (finding.code !== 2540 || !operator) return undefined;
  return problems.csharpEvent(text, operator === "+" ? "Add" : "Remove");
}

function missingMember({ finding, before, after }: Scene): Problem | undefined {
  const [statement, member, type] =
    /^Property '(\w+)' does not exist on type '(.*?)'\.(?= |$)/.exec(finding.messages[0]) ?? [];
  if (!statement) return undefined;
  const receiver = /(?<![\w.])(\w+)\.$/.exec(before)?.[1];

  if (type === "Control" && !/Did you mean/.test(finding.messages[0])) return problems.untypedControl(member);
  // Without `this.`, these names mean a class: Node's Request and Response, or the imported Page.
  if (/^(Page|Request|Response)$/.test(receiver ?? "") && /^(typeof |\{ new ?\()/.test(type)) {
    return problems.missingThis(receiver ?? "", member);
  }
  const spelling =
    member === "ToString"
      ? spellingOfToString(after)
      : (spellingOfName(`${receiver}.${member}`) ?? spellingOfMember(type, member));
  return spelling === undefined ? undefined : problems.csharpName(statement, spelling);
}

function spellingOfToString(after: string): string {
  const format = /^\(\s*"([^"]*)"/.exec(after)?.[1];
  return format === undefined ? ".toString() or String(value)" : `Format("{0:${format}}", value)`;
}

function missingName({ finding, before, text, after }: Scene): Problem | undefined {
  const [statement] = /^Cannot find name '\w+'\.|^'\w+' only refers to a type.*/.exec(finding.messages[0]) ?? [];
  if (!statement || /instance member/.test(finding.messages[0])) return undefined;
  const isCast = /\(\s*$/.test(before) && /^\s*\)\s*\(/.test(after);
  if (isCast) return problems.csharpSyntax("cast", `value as ${spellingOfName(text) ?? text}`);
  const spelling = spellingOfName(text + (/^\.\w+/.exec(after)?.[0] ?? "")) ?? spellingOfName(text);
  return spelling === undefined ? undefined : problems.csharpName(statement, spelling);
}
