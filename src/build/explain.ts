import { splitKey, type Input } from "./lookups.js";

/** Why a file is compiled again, given the input of its last compilation that has changed. */
export function explainChange([key, before]: Input, exists: (path: string) => boolean): string {
  const [kind, subject] = splitKey(key);
  const file = subject.replace(/#.*$/, "").replace(/\.scripts\.ts$/, "");
  switch (kind) {
    case "file":
    case "find":
      return before === ""
        ? `${subject} was created`
        : !exists(subject)
          ? `${subject} was deleted`
          : kind === "find"
            ? `${subject} was renamed`
            : `${subject} changed`;
    case "list":
      return `the files in ${subject || "the site"} changed`;
    case "settings":
    case "setting":
    case "retail":
    case "configuration":
      return "Web.config changed";
    case "surface":
    case "class":
    case "public class":
    case "exports":
      return `what ${file} exposes changed`;
    case "forms of":
    case "inputs of":
      return `the ${kind} ${subject} changed`;
    case "control in":
      return `the controls in ${subject.split("\n")[0]} changed`;
    case "page":
      return `what may answer ~/${subject} changed`;
    case "App_Code name":
    case "App_Code class":
      return `what App_Code exports as '${subject}' changed`;
    case "resource":
    case "resource keys":
      return `the keys in ${subject.split("\n")[0]} changed`;
    case "resources of":
      return `the .resx files of ${subject.replace(/^\w+ /, "")} changed`;
    case "import":
      return `'${subject.slice(subject.indexOf("\n") + 1)}' names another module`;
    case "entry of":
      return `the package in ${subject.split("\n")[0]} changed`;
    case "decorator options":
      return "tsconfig.json changed";
    default:
      return `${[kind, subject].join(" ").trim()} changed`;
  }
}
