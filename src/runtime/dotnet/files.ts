import * as fs from "node:fs";
import { join, resolve, sep } from "node:path";
import type { Char } from "./aliases.js";
import { Encodings } from "./bytes.js";
import {
  DirectoryNotFoundException,
  FileNotFoundException,
  IOException,
  UnauthorizedAccessException,
} from "./exceptions.js";
import { escapePattern, Strings } from "./strings.js";

/** Both `\` and `/` part a path, as they do on Windows, wherever the site runs. */
export class Path {
  static readonly DirectorySeparatorChar: Char = sep;

  private constructor() {}

  /** A part that starts at the root replaces those before it. */
  static Combine(...parts: string[]): string {
    return parts.reduce((path, part) =>
      Path.IsPathRooted(part) ? part : path + (/^$|[\\/]$/.test(path) || !part ? "" : sep) + part,
    );
  }

  static IsPathRooted(path: string): boolean {
    return /^([\\/]|[a-z]:)/i.test(path);
  }

  static GetFileName(path: string): string {
    return path && path.replace(/^.*[\\/]/s, "");
  }

  static GetFileNameWithoutExtension(path: string): string {
    return path && Path.GetFileName(path).replace(/\.[^.]*$/, "");
  }

  static GetExtension(path: string): string {
    return path && (/\.[^.\\/]+$/.exec(path)?.[0] ?? "");
  }

  static GetDirectoryName(path: string): string {
    return path && path.replace(/[\\/]?[^\\/]*$/, "");
  }

  static GetFullPath(path: string): string {
    return resolve(native(path));
  }
}

function native(path: string): string {
  return path.replaceAll("\\", sep);
}

/** Does `work` on a path, with .NET's exceptions for what goes wrong. */
function at<Result>(path: string, work: (path: string) => Result, Missing = FileNotFoundException): Result {
  try {
    return work(native(path));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const Type =
      code === "ENOENT" ? Missing : code === "EACCES" || code === "EPERM" ? UnauthorizedAccessException : IOException;
    throw new Type(message, error as Error);
  }
}

/** @internal */
export function statOf(path: string | null): fs.Stats | undefined {
  return path && fs.existsSync(native(path)) ? fs.statSync(native(path)) : undefined;
}

/** Text is written as UTF-8. As in .NET, each call blocks until it is done. */
export class File {
  private constructor() {}

  static Exists(path: string | null): boolean {
    return statOf(path)?.isFile() ?? false;
  }

  static ReadAllText(path: string): string {
    return Encodings.Decode(File.ReadAllBytes(path));
  }

  static ReadAllBytes(path: string): Uint8Array {
    return at(path, (file) => fs.readFileSync(file));
  }

  static WriteAllBytes(path: string, bytes: Uint8Array): void {
    at(path, (file) => fs.writeFileSync(file, bytes), DirectoryNotFoundException);
  }

  static ReadAllLines(path: string): string[] {
    const lines = File.ReadAllText(path).split(/\r\n?|\n/);
    return lines.at(-1) === "" ? lines.slice(0, -1) : lines;
  }

  static WriteAllText(path: string, text: string | null): void {
    at(path, (file) => fs.writeFileSync(file, text ?? ""), DirectoryNotFoundException);
  }

  static WriteAllLines(path: string, lines: Iterable<string>): void {
    File.WriteAllText(path, Array.from(lines, (line) => `${line ?? ""}\r\n`).join(""));
  }

  static AppendAllText(path: string, text: string | null): void {
    at(path, (file) => fs.appendFileSync(file, text ?? ""), DirectoryNotFoundException);
  }

  static Copy(from: string, to: string, overwrite: boolean = false): void {
    at(from, (file) => fs.copyFileSync(file, native(to), overwrite ? 0 : fs.constants.COPYFILE_EXCL));
  }

  static Move(from: string, to: string): void {
    if (File.Exists(to)) throw new IOException(`The file '${to}' already exists.`);
    at(from, (file) => fs.renameSync(file, native(to)));
  }

  static Delete(path: string): void {
    at(path, (file) => fs.rmSync(file, { force: true }));
  }

  static GetLastWriteTime(path: string): Date {
    return at(path, (file) => fs.statSync(file).mtime);
  }
}

export class Directory {
  private constructor() {}

  static Exists(path: string | null): boolean {
    return statOf(path)?.isDirectory() ?? false;
  }

  static CreateDirectory(path: string): void {
    at(path, (folder) => fs.mkdirSync(folder, { recursive: true }));
  }

  /** `pattern` has `*` and `?`, and takes any case. */
  static GetFiles(path: string, pattern: string = "*"): string[] {
    return entries(path, pattern).filter((entry) => File.Exists(entry));
  }

  static GetDirectories(path: string, pattern: string = "*"): string[] {
    return entries(path, pattern).filter((entry) => Directory.Exists(entry));
  }
}

function entries(path: string, pattern: string): string[] {
  const source = escapePattern(pattern === "*.*" ? "*" : pattern)
    .replaceAll("\\*", ".*")
    .replaceAll("\\?", ".");
  const names = at(path, (folder) => fs.readdirSync(folder), DirectoryNotFoundException);
  return names
    .filter((name) => new RegExp(`^${source}$`, "is").test(name))
    .sort((a, b) => Strings.Compare(a, b, "OrdinalIgnoreCase"))
    .map((name) => join(native(path), name));
}
