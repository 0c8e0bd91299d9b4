import { writeFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { HttpException } from "./http-exception.js";
import { HttpInputStream } from "./streams.js";

/** An uploaded file. A file field that was left empty gives one with no name and no bytes. */
export class HttpPostedFile {
  /** The name that the visitor gave, without any folders. */
  readonly FileName: string;
  readonly ContentType: string;
  readonly InputStream: HttpInputStream;

  /** @internal */
  constructor(fileName: string, contentType: string, bytes: Buffer) {
    this.FileName = fileName;
    this.ContentType = contentType;
    this.InputStream = new HttpInputStream(bytes);
  }

  get ContentLength(): number {
    return this.InputStream.Length;
  }

  SaveAs(path: string): void {
    saveBytes(path, this.InputStream.ToArray());
  }
}

export function saveBytes(path: string, bytes: Buffer): void {
  if (!isAbsolute(path)) {
    throw new HttpException(`SaveAs needs a rooted path, and '${path}' is not one. Server.MapPath gives such a path.`);
  }
  writeFileSync(nativePath(path), bytes);
}

/** Code written for Windows joins paths with backslashes, which elsewhere would become part of a file's name. */
export function nativePath(path: string): string {
  return process.platform === "win32" ? path : path.replaceAll("\\", "/");
}

/** The uploaded files, by the names of their fields. Iterating gives the names. */
export class HttpFileCollection implements Iterable<string> {
  /** @internal */
  readonly entries: [field: string, file: HttpPostedFile][] = [];

  get Count(): number {
    return this.entries.length;
  }

  get AllKeys(): string[] {
    return this.entries.map(([field]) => field);
  }

  Get(field: string | number): HttpPostedFile | null {
    return (typeof field === "number" ? this.entries[field]?.[1] : this.GetMultiple(field)[0]) ?? null;
  }

  GetMultiple(field: string): HttpPostedFile[] {
    return this.entries.filter(([name]) => name.toLowerCase() === field.toLowerCase()).map(([, file]) => file);
  }

  GetKey(index: number): string | null {
    return this.entries[index]?.[0] ?? null;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.AllKeys.values();
  }
}
