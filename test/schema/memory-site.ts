import { Source } from "../../src/site/source.js";

export function memorySite(files) {
  const find = (path) => Object.keys(files).find((name) => name.toLowerCase() === path.toLowerCase());
  return {
    find,
    read: (path) => (find(path) ? new Source(find(path), files[find(path)]) : undefined),
    readBytes: () => undefined,
    list: (folder) => Object.keys(files).filter((name) => name.startsWith(folder)),
  };
}
