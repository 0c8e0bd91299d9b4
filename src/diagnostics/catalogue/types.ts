import { error, warning } from "../define.js";

export const errorInGeneratedCode = error("ASPX2001", {
  title: "Type error in generated code",
  message: (text: string, line: number, column: number) =>
    `${text} (At line ${line}, column ${column} of the code generated for this file.)`,
  remedy: "Mend the other errors first. If this one stays, `aspxc inspect` shows the generated class.",
});

export const badCompilerOption = error("ASPX2002", {
  title: "Wrong CompilerOptions",
  message: (reason: string) => `CompilerOptions is not valid. ${reason}`,
  remedy: 'Write options as on the command line of `tsc`: `CompilerOptions="--strict false"`.',
});

export const ignoredOption = warning("ASPX2003", {
  title: "Compiler option with no effect",
  message: (option: string) => `'${option}' in CompilerOptions has no effect.`,
  remedy: "Remove it. Only TypeScript's options for type checking count, such as `--strict` and `--noUnusedLocals`.",
});
