import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PACKAGE_FOLDER = /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Every output folder carries the runtime's libraries, so it must carry their licences. */
export function writeNotices(carriedFiles) {
  const folders = new Set(carriedFiles.flatMap((file) => PACKAGE_FOLDER.exec(file) ?? []));
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  const heading = "The aspxc runtime contains these libraries. SQLite itself is in the public domain.";
  writeFileSync("dist/runtime/THIRD-PARTY-NOTICES.txt", `${[heading, ...notices].join(`\n\n${"-".repeat(80)}\n`)}\n`);
}

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return `${name} ${version}\n\n${licenceOf(folder, name).trim()}`;
}

/** Some older packages keep the text at the end of their README. */
function licenceOf(folder, name) {
  const read = (pattern) => {
    const file = readdirSync(folder).find((each) => pattern.test(each));
    return file && readFileSync(join(folder, file), "utf8");
  };
  const licence =
    read(/^(licen[cs]e|copying)/i) ?? /^#* *Licen[cs]e\s[^]*Copyright[^]*/im.exec(read(/^readme/i) ?? "")?.[0];
  if (licence === undefined) throw new Error(`The runtime carries ${name}, which has no licence text`);
  return licence;
}
