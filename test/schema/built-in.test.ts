import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as runtime from "../../dist/runtime/index.js";
import { RUNTIME } from "../../src/schema/model.js";
import { createSchemaReader, ModuleCache } from "../../src/schema/reader.js";
import { controlsPage } from "../../src/schema/reference.js";
import { memorySite } from "./memory-site.js";

const reader = createSchemaReader(memorySite({}), new ModuleCache());
const exported = reader.exportsOf(RUNTIME);
const ancestry = (ref) =>
  ref && ref !== "unknown" ? [reader.classAt(ref), ...ancestry(reader.classAt(ref).base)] : [];
const controls = exported.filter(
  (each) => each.class && !each.typeOnly && runtime[each.name].prototype instanceof runtime.Control,
);

test("docs/controls.md is what `npm run docs` writes", () => {
  expect(readFileSync(new URL("../../docs/controls.md", import.meta.url), "utf8")).toBe(controlsPage());
});

test("the table has the values that the runtime exports", () => {
  const values = exported.filter((each) => !each.typeOnly).map((each) => each.name);
  expect(values.sort()).toEqual(Object.keys(runtime).sort());
});

test("each control has the bases that it has when it runs", () => {
  const depthOf = (type) => (type === runtime.Control ? 1 : 1 + depthOf(Object.getPrototypeOf(type)));
  expect(controls.length).toBeGreaterThan(50);
  for (const { name, class: ref } of controls) expect(ancestry(ref), name).toHaveLength(depthOf(runtime[name]));
});

test("each property that markup may set exists on its control", () => {
  const missing = controls.flatMap(({ name, class: ref }) => {
    const [schema] = ancestry(ref);
    if (schema.abstract || schema.needsArguments || runtime[name].prototype instanceof runtime.TemplateControl)
      return [];
    const control = new runtime[name]();
    return schema.members
      .filter((member) => member.kind !== "method" && member.access === "public" && !member.static)
      .filter((member) => member.tags?.unsupported === undefined && !(member.name in control))
      .map((member) => `${name}.${member.name}`);
  });
  expect(missing).toEqual([]);
});

test("members that are internal are left out", () => {
  const names = ancestry({ module: RUNTIME, name: "ListBox" }).flatMap(({ members }) =>
    members.map(({ name }) => name),
  );
  expect(names).toContain("SelectionMode");
  expect(names).not.toContain("isMultiSelect");
});
