// ASPX11xx: directives, and the classes and files that they name.
import { error } from "../define.js";

export const unknownDirective = error("ASPX1101", {
  title: "A directive is unknown",
  message: (name: string, hint: string) => `There is no directive '${name}'.${hint}`,
  remedy:
    "The directives are Page, Control, Master, Application, Import, Implements, Assembly, Register, Reference, OutputCache, MasterType and PreviousPageType.",
});

export const unknownAttribute = error("ASPX1102", {
  title: "A directive has an unknown attribute",
  message: (directive: string, name: string, hint: string) =>
    `The ${directive} directive has no attribute '${name}'.${hint}`,
  remedy: "Mend or remove it. A main directive may also set any public property of the class that it inherits.",
});

export const missingAttribute = error("ASPX1103", {
  title: "A directive lacks an attribute",
  message: (directive: string, name: string) => `The ${directive} directive needs the attribute '${name}'.`,
  remedy: "Add it. Register takes TagPrefix with either TagName and Src, or Namespace.",
});

export const conflictingAttributes = error("ASPX1104", {
  title: "A directive has attributes that exclude each other",
  message: (directive: string, first: string, second: string) =>
    `The ${directive} directive cannot have both '${first}' and '${second}'.`,
  remedy: "Keep one, or write two directives.",
});

export const repeatedDirective = error("ASPX1105", {
  title: "A directive is repeated",
  message: (name: string) => `A file can have only one ${name} directive.`,
  remedy: "Put their attributes in one.",
});

export const wrongMainDirective = error("ASPX1106", {
  title: "The main directive does not suit the file",
  message: (name: string, expected: string) => `This kind of file takes the ${expected} directive, not ${name}.`,
  remedy: "Use Page in .aspx, Control in .ascx, Master in .master and Application in Global.asax.",
});

const fileKinds: Readonly<Record<string, string>> = {
  page: "a page",
  control: "a user control",
  master: "a master page",
  application: "Global.asax",
};

export const misplacedDirective = error("ASPX1107", {
  title: "A directive does not suit the file",
  message: (name: string, kind: string) => `The ${name} directive cannot be used in ${fileKinds[kind]}.`,
  remedy: "Move it to the page that uses this file.",
});

export const codeFileNeedsInherits = error("ASPX1108", {
  title: "CodeFile has no Inherits",
  message: () => "A code file needs 'Inherits' beside it, to name its class.",
  remedy: 'Add `Inherits="ClassName"`.',
});

export const classNotInCodeFile = error("ASPX1109", {
  title: "The code file lacks the class",
  message: (name: string, file: string, hint: string) => `${file} does not export a class '${name}'.${hint}`,
  remedy: "`Inherits` names the class by its last segment. Write `export class Name extends Page`.",
});

export const wrongBaseClass = error("ASPX1110", {
  title: "The inherited class is of the wrong kind",
  message: (name: string, expected: string) => `'${name}' does not extend ${expected}.`,
  remedy:
    "A page's class extends Page, a user control's UserControl, a master's MasterPage, and Global.asax's HttpApplication.",
});

export const unknownType = error("ASPX1111", {
  title: "A type is not found",
  message: (name: string, hint: string) => `No module in App_Code exports a type '${name}'.${hint}`,
  remedy: "Export it from a module in App_Code. Only the last segment of a dotted name counts.",
});

export const ambiguousName = error("ASPX1112", {
  title: "Two modules export one name",
  message: (name: string, modules: readonly string[]) => `'${name}' is exported by both ${modules.join(" and ")}.`,
  remedy:
    'Rename one, or pick with `<%@ Import Namespace="~/App_Code/…" %>`. A dotted type name picks by folder and file names.',
});

export const wrongFileKind = error("ASPX1113", {
  title: "A directive names the wrong kind of file",
  message: (path: string, expected: string) => `'${path}' is not ${expected}.`,
  remedy: "Check the file's extension.",
});

export const unknownImport = error("ASPX1114", {
  title: "An Import names no module",
  message: (name: string) => `'${name}' is no module of the site, no installed package and no .NET namespace.`,
  remedy: "Give a path such as `~/App_Code/cars.ts`, or install the package.",
});

export const foreignCode = error("ASPX1115", {
  title: "A file has C# or VB code",
  message: (language: string) =>
    `This file has ${language} code, and aspxc compiles TypeScript. ${language === "C#" ? "Run 'aspxc port' to translate the site." : "'aspxc port' translates only C#, and marks the rest for you to rewrite."}`,
  remedy: "`aspxc port SOURCE DEST` writes a TypeScript copy. `aspxc check --markup-only` checks the markup as it is.",
});

export const twoLanguages = error("ASPX1116", {
  title: "A file names two languages",
  message: (first: string, second: string) => `This script is in ${second}, but the file is in ${first}.`,
  remedy: "Use one language in a file.",
});

export const bindingInDirective = error("ASPX1117", {
  title: "A directive's attribute is bound",
  message: (name: string) => `'${name}' cannot be bound with <%# %> in a directive.`,
  remedy: "Set the property in code, or use `<%$ %>`.",
});
