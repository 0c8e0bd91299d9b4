import { createContext, Script } from "node:vm";
import { memoize } from "../globalization/memoize.js";
import { stored } from "../state/stored.js";
import { describe } from "../ui/control-node.js";
import type { Integer } from "../ui/values.js";
import { BaseValidator } from "./base-validator.js";
import type { ClientSettings } from "./client-script.js";
import { matchesWhole, translatePattern } from "./dotnet-pattern.js";

/** All visitors share one thread, so no match may run without end. */
const DEFAULT_TIMEOUT = 1000;
/** No pattern takes long over text this short, and a timer costs more than such a match. */
const LONGEST_UNTIMED_TEXT = 12;

const patternFor = memoize((expression: string) => translatePattern(expression));

export class RegularExpressionValidator extends BaseValidator {
  /**
   * In .NET's syntax. It must match all of the value.
   * @notThemeable
   */
  @stored("") declare ValidationExpression: string;
  /** In milliseconds. A value that takes longer to match is invalid. */
  MatchTimeout: Integer | null = null;

  protected override ControlPropertiesValid(): boolean {
    try {
      patternFor(this.ValidationExpression);
    } catch (cause) {
      const reason = (cause as Error).message.replace(/^.*\/u: /s, "");
      throw new Error(
        `${describe(this)} cannot use the ValidationExpression '${this.ValidationExpression}'. ${reason}.`,
        { cause },
      );
    }
    return super.ControlPropertiesValid();
  }

  protected override EvaluateIsValid(): boolean {
    const text = this.validatedText;
    if (text.trim() === "") return true;
    const match = (): boolean => matchesWhole(patternFor(this.ValidationExpression), text);
    return text.length <= LONGEST_UNTIMED_TEXT ? match() : passesWithin(this.MatchTimeout ?? DEFAULT_TIMEOUT, match);
  }

  /** @internal */
  protected override get clientSettings(): ClientSettings {
    return {
      evaluationfunction: "RegularExpressionValidatorEvaluateIsValid",
      validationexpression: this.ValidationExpression || undefined,
    };
  }
}

let timed: { readonly script: Script; readonly context: object } | undefined;

/** Only `vm` can interrupt a match. As in .NET, -1 is no limit. */
function passesWithin(milliseconds: number, test: () => boolean): boolean {
  if (milliseconds === -1) return test();
  timed ??= { script: new Script("test()"), context: createContext() };
  try {
    return timed.script.runInContext(Object.assign(timed.context, { test }), { timeout: milliseconds }) as boolean;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return false;
    throw error;
  }
}
