import { createRequire } from "node:module";
import { join } from "node:path";
import { currentSite } from "../http/current.js";
import { DbException } from "./driver.js";

/** Loads a driver from the packages of the site, which are those at or above its folder. */
export function loadDriver<Driver>(name: string, database: string): Driver {
  const require = createRequire(join(currentSite().compiled.contentFolder, "package.json"));
  try {
    require.resolve(name);
  } catch {
    throw new DbException(
      `${database} needs the package '${name}', which is not installed. Run 'npm install ${name}' in the site's folder.`,
    );
  }
  return require(name) as Driver;
}
