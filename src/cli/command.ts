import type { Command } from "commander";
import { isError, type Problem } from "../diagnostics/diagnostic.js";

export const exitCodes = { clean: 0, siteHasErrors: 1, cannotRun: 2 } as const;

/** Gives a command its arguments and action. The action calls `exitWith` or throws `CannotRun`; else it ends clean. */
export type DefineCommand = (command: Command, exitWith: (code: number) => void) => void;

export function exitCodeOf(diagnostics: readonly Problem[]): number {
  return diagnostics.some(isError) ? exitCodes.siteHasErrors : exitCodes.clean;
}
