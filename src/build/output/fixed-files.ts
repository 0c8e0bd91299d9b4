// The files of an output folder that are not compiled from anything.
import type { PackageJson } from "../packages.js";
import type { OutputFiles } from "../units/unit.js";

const entries = { runtime: "index.js", dotnet: "dotnet.js", generated: "generated.js" };

export function asJson(data: unknown): string {
  return `${JSON.stringify(data, null, 2)}\n`;
}

export function fixedFiles(site: PackageJson, carriesPackages: boolean): OutputFiles {
  const { aspxc: _, ...dependencies } = site.dependencies ?? {};
  const runtimePackage = {
    name: "aspxc",
    private: true,
    type: "module",
    exports: Object.fromEntries(Object.entries(entries).map(([name, file]) => [`./${name}`, `./${file}`])),
  };
  // `npm install` in the output replaces the stand-in with a link to the same runtime.
  const standIn = Object.values(entries).map((file) => [
    `node_modules/aspxc/${file}`,
    `export * from "../../runtime/${file}";\n`,
  ]);
  return {
    "app.js": `import { openSite } from "./runtime/host.js";\n\nexport const { fetch, handler } = openSite(new URL(".", import.meta.url));\n`,
    "server.js": `import { runServer } from "./runtime/host.js";\n\nawait runServer(new URL(".", import.meta.url), process.argv.slice(2));\n`,
    "package.json": asJson({
      name: site.name ?? "site",
      private: true,
      type: "module",
      main: "app.js",
      scripts: { start: "node server.js" },
      dependencies: carriesPackages ? { ...dependencies, aspxc: "file:runtime" } : dependencies,
      optionalDependencies: site.optionalDependencies,
    }),
    "runtime/package.json": asJson(runtimePackage),
    ...(carriesPackages &&
      Object.fromEntries([...standIn, ["node_modules/aspxc/package.json", asJson(runtimePackage)]])),
  };
}
