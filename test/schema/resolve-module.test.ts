import { expect, test } from "vitest";
import { resolveModule } from "../../src/schema/resolve-module.js";
import { memorySite } from "./memory-site.js";

const manifests = {
  "": { imports: { "#code/*": "./App_Code/*" } },
  "node_modules/mapped/": { exports: { ".": { types: "./t/main.d.ts", default: "./m.js" }, "./extra": "./extra.js" } },
  "node_modules/@old/school/": { main: "lib/main" },
  "node_modules/@types/old__school/": { types: "index.d.ts" },
  "../../node_modules/plain/": {},
};
const files = [
  "App_Code/Cars.ts",
  "App_Code/data.json",
  "App_Code/util/index.ts",
  "Bin/widgets.js",
  "Bin/widgets.d.ts",
  "node_modules/mapped/t/main.d.ts",
  "node_modules/mapped/extra.js",
  "node_modules/mapped/extra.d.ts",
  "node_modules/@old/school/lib/main.js",
  "node_modules/@types/old__school/index.d.ts",
  "../../node_modules/plain/index.js",
];
const site = memorySite(
  Object.fromEntries([
    ...files.map((path) => [path, ""]),
    ...Object.entries(manifests).map(([folder, manifest]) => [`${folder}package.json`, JSON.stringify(manifest)]),
  ]),
);
const inSite = (path) => ({ kind: "site", path });
const installed = (name, types, folder = `node_modules/${name}`) => ({ kind: "package", name, folder, types });

test.each([
  ["aspxc/dotnet", { kind: "runtime" }],
  ["node:fs", { kind: "builtin" }],
  ["path", { kind: "builtin" }],
  ["../app_code/cars.JS", inSite("App_Code/Cars.ts")],
  ["../App_Code/Cars.ts", inSite("App_Code/Cars.ts")],
  ["../App_Code/Cars", inSite("App_Code/Cars.ts")],
  ["../App_Code/util", inSite("App_Code/util/index.ts")],
  ["../App_Code/data.json", inSite("App_Code/data.json")],
  ["../Bin/widgets.js", inSite("Bin/widgets.js")],
  ["#code/Cars.js", inSite("App_Code/Cars.ts")],
  ["./missing.js", undefined],
  ["mapped", installed("mapped", "node_modules/mapped/t/main.d.ts")],
  ["mapped/extra", { ...installed("mapped", "node_modules/mapped/extra.d.ts"), subpath: "/extra" }],
  ["mapped/private", { ...installed("mapped", undefined), subpath: "/private" }],
  ["@old/school", installed("@old/school", "node_modules/@types/old__school/index.d.ts")],
  ["plain", installed("plain", "../../node_modules/plain/index.js", "../../node_modules/plain")],
  ["absent/part", { kind: "package", name: "absent", subpath: "/part" }],
])("%s", (specifier, expected) => {
  expect(resolveModule(site, "Shop/Cart.aspx.ts", specifier)).toEqual(expected);
});
