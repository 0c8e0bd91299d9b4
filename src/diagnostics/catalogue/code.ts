// ASPX13xx: the user's TypeScript, before it is type-checked.
import { error } from "../define.js";

export const syntaxError = error("ASPX1301", {
  title: "TypeScript has a syntax error",
  message: (message: string) => `Syntax error: ${message}`,
  remedy: "Mend it. The types of the code around it are checked once it parses; other files are checked all the same.",
});

export const unresolvedImport = error("ASPX1302", {
  title: "An import names no module",
  message: (specifier: string, hint: string) => `Cannot find the module '${specifier}'.${hint}`,
  remedy:
    "A relative path must lead to a .ts, .js or .json file inside the site. A package must be installed in the site or above it.",
});

export const importClash = error("ASPX1303", {
  title: "A server script imports a name that the code-behind has",
  message: (name: string) => `The code-behind has another '${name}', and the two become one module.`,
  remedy: "Import it under another name with `as`, or drop the import: markup sees what the code-behind imports.",
});

export const commonJs = error("ASPX1304", {
  title: "A module is CommonJS",
  message: () => "This module uses 'require' or 'module.exports', and a site's modules are ES modules.",
  remedy: "Use `import` and `export`, or install the code as an npm package.",
});

export const badHandlerFile = error("ASPX1305", {
  title: "An .ashx file has no handler",
  message: (why: string) => `This handler cannot be built: ${why}.`,
  remedy: 'Start with `<%@ WebHandler Class="Name" %>`, then export a class `Name` that has a `ProcessRequest` method.',
});

export const onlyInCommonJs = error("ASPX1306", {
  title: "Code uses a part of CommonJS",
  message: (construct: string, instead: string) =>
    `'${construct}' belongs to CommonJS, and a site's modules are ES modules. Use ${instead}.`,
  remedy: "Where nothing else will do, `createRequire(import.meta.url)` from `node:module` makes a `require`.",
});

export const importPhase = error("ASPX1307", {
  title: "An import is of a kind that Node 20 lacks",
  message: (phase: string) => `Node 20 cannot run 'import ${phase}'.`,
  remedy: "Use a plain import, or `await import(…)` to load a module late.",
});

export const nothingToRun = error("ASPX1308", {
  title: "A value is imported from a module with no code",
  message: (specifier: string, why: string) => `'${specifier}' is needed when the site runs, but ${why}.`,
  remedy: "Import only types from it, or add the JavaScript that its declarations describe.",
});
