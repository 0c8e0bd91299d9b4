import { FileNotFoundException } from "./exceptions.js";
import { Directory, File, Path, statOf } from "./files.js";

export abstract class FileSystemInfo {
  readonly FullName: string;

  constructor(path: string) {
    this.FullName = Path.GetFullPath(path);
  }

  abstract get Exists(): boolean;

  get Name(): string {
    return Path.GetFileName(this.FullName);
  }

  get Extension(): string {
    return Path.GetExtension(this.FullName);
  }

  get LastWriteTime(): Date {
    return File.GetLastWriteTime(this.FullName);
  }
}

export class FileInfo extends FileSystemInfo {
  get Exists(): boolean {
    return File.Exists(this.FullName);
  }

  get Length(): number {
    if (!this.Exists) throw new FileNotFoundException(`Could not find file '${this.FullName}'.`);
    return statOf(this.FullName)!.size;
  }

  get DirectoryName(): string {
    return Path.GetDirectoryName(this.FullName);
  }

  Delete(): void {
    File.Delete(this.FullName);
  }
}

export class DirectoryInfo extends FileSystemInfo {
  get Exists(): boolean {
    return Directory.Exists(this.FullName);
  }

  Create(): void {
    Directory.CreateDirectory(this.FullName);
  }

  GetFiles(pattern: string = "*"): FileInfo[] {
    return Directory.GetFiles(this.FullName, pattern).map((path) => new FileInfo(path));
  }

  GetDirectories(pattern: string = "*"): DirectoryInfo[] {
    return Directory.GetDirectories(this.FullName, pattern).map((path) => new DirectoryInfo(path));
  }
}
