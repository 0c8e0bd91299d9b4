// ASPX4xxx: expressions, resources, themes, browser definitions and web references.
import { error } from "../define.js";

export const unknownTheme = error("ASPX4101", {
  title: "There is no such theme",
  message: (name: string, hint: string) => `App_Themes has no theme '${name}'.${hint}`,
  remedy: "Correct the name, or add a folder of that name, with at least one file, to App_Themes.",
});
