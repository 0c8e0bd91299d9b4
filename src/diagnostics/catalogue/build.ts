// ASPX5xxx: the site's files, and the output folder.
import { error, warning } from "../define.js";

export const namesDifferByCase = error("ASPX5001", {
  title: "Two files have names that differ only by case",
  message: (path: string, twin: string) =>
    `'${path}' and '${twin}' differ only by case, so a path or URL could mean either.`,
  remedy: "Rename or delete one. Windows and macOS cannot hold both.",
});

export const guessedEncoding = warning("ASPX5002", {
  title: "A file's encoding was guessed",
  message: () =>
    `This file is not UTF-8, and was read as Windows-1252. Save it as UTF-8, or set <globalization fileEncoding="…" /> in Web.config.`,
  remedy: "Check that the marked character is the one that you meant.",
});

export const unsupportedFile = warning("ASPX5003", {
  title: "A kind of file is not supported",
  message: (extension: string) =>
    `${extension} files are not supported by aspxc, and this one is left out of the site.`,
  remedy: "Write the service as an .ashx handler, or leave the file out with `--exclude`.",
});

export const keptFile = warning("ASPX5004", {
  title: "The running site's copy of a file was kept",
  message: (outputPath: string) =>
    `This file was not copied: ${outputPath} in the output has been written by the running site, and is kept.`,
  remedy: "To replace it, delete it from the output folder and build again.",
});

export const tooManyErrors = error("ASPX5005", {
  title: "A file has too many errors to list",
  message: (path: string, most: number) => `${path} has more than ${most} errors. Those from here on are not listed.`,
  remedy: "Mend the first ones, which may well be the cause of the rest.",
});

export const cannotBuild = error("ASPX5006", {
  title: "A cycle of `watch` could not run",
  message: (why: string) => why,
  remedy: "`watch` goes on, and builds as soon as the cause is mended.",
});

export const tooComplex = error("ASPX5007", {
  title: "Code is too deep to compile",
  message: () => "The code in this file is nested or chained too deeply to be compiled.",
  remedy: "Split an expression of thousands of terms into several statements, or move the data to a .json file.",
});
