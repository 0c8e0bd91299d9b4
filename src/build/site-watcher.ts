import { relative, sep } from "node:path";
import { watch } from "chokidar";
import { isIgnoredName } from "../site/scan.js";

export interface SiteWatcher {
  /** Settles when no change can be missed any more. */
  readonly ready: Promise<unknown>;
  /** Also follows these files, which are outside what a build scans: those of packages, for one. */
  follow(files: Iterable<string>): void;
  close(): Promise<void>;
}

export interface WatchOptions {
  readonly site: string;
  readonly output?: string;
  /** Is given the paths that changed, relative to the site, once a burst of changes is over. */
  onChange(paths: ReadonlySet<string>): void;
  /** Comes a moment after each `onChange`, when there may or may not be something new. */
  onSecondLook(paths: ReadonlySet<string>): void;
  onError(error: Error): void;
}

/** An editor's save is several events within a few milliseconds, and a branch switch is hundreds with gaps. */
const QUIET_MS = { save: 12, burst: 100 };

/** chokidar reports one change of a file in 50 ms and drops the others, so each burst is followed by a second look. */
const SECOND_LOOK_MS = 70;

export function watchSite({ site, output, onChange, onSecondLook, onError }: WatchOptions): SiteWatcher {
  const followed = new Set<string>();
  const pathOf = (file: string): string => relative(site, file).replaceAll(sep, "/");
  const isIgnored = (file: string): boolean =>
    file === output ||
    pathOf(file)
      .split("/")
      .some((name) => name !== "" && isIgnoredName(name, true));
  const inside = watch(site, { ignoreInitial: true, ignored: isIgnored, atomic: false, ignorePermissionErrors: true });
  const outside = watch([], { ignoreInitial: true, atomic: false });

  let changed = new Set<string>();
  let quiet: NodeJS.Timeout | undefined;
  let secondLook: NodeJS.Timeout | undefined;
  const report = (): void => {
    const paths = changed;
    changed = new Set();
    secondLook = setTimeout(onSecondLook, SECOND_LOOK_MS, paths);
    onChange(paths);
  };
  for (const watcher of [inside, outside]) {
    watcher.on("error", (error) => onError(error as Error));
    watcher.on("all", (_event, file) => {
      changed.add(pathOf(file));
      clearTimeout(quiet);
      quiet = setTimeout(report, changed.size > 3 ? QUIET_MS.burst : QUIET_MS.save);
    });
  }

  return {
    ready: new Promise((resolve) => inside.once("ready", () => resolve(undefined))),
    follow(files) {
      const added = [...files].filter((file) => !followed.has(file));
      for (const file of added) followed.add(file);
      outside.add(added);
    },
    async close() {
      clearTimeout(quiet);
      clearTimeout(secondLook);
      await Promise.all([inside.close(), outside.close()]);
    },
  };
}
