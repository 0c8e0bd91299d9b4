import { error, warning } from "../define.js";

export const notPorted = error("ASPX6001", {
  title: "Code that is not ported",
  message: (cause: string) => `Not ported: ${cause}.`,
  remedy:
    "`aspxc port` left the original code in a comment, beside a call of `notPorted`. Write it in TypeScript, or delete it, and remove the call.",
});

export const decimalAsNumber = warning("ASPX6002", {
  title: "decimal becomes number",
  message: () => "decimal becomes number, which is binary and has about 15 digits.",
  remedy:
    "Sums of amounts can be off in the last digit, and 1.50 prints as 1.5. Round before you compare or store money, and print it with a format.",
});

export const floatAsNumber = warning("ASPX6003", {
  title: "float becomes number",
  message: () => "float becomes number, which keeps more digits.",
  remedy: "Results can differ from .NET's after the sixth digit. Print them with a format.",
});

export const utcAsLocal = warning("ASPX6004", {
  title: "A UTC time becomes a Date",
  message: () => "DateTime.UtcNow becomes a Date, which is the same moment but is read in the server's time zone.",
  remedy: "Run the site with `TZ=UTC` if it prints or stores such times.",
});

export const editedFileKept = warning("ASPX6005", {
  title: "An edited file is kept",
  message: (path: string) => `The new site has its own ${path}, which was left as it is.`,
  remedy:
    "The port replaces only files that it wrote and that nobody has changed. Delete the file to have it written again.",
});
