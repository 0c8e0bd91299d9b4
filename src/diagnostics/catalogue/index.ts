import { compareText } from "../../site/paths.js";
import type { Explanation } from "../define.js";
import * as advice from "./advice.js";
import * as build from "./build.js";
import * as code from "./code.js";
import * as config from "./config.js";
import * as controls from "./controls.js";
import * as directives from "./directives.js";
import * as markup from "./markup.js";
import * as port from "./port.js";
import * as resources from "./resources.js";
import * as types from "./types.js";

const parts: readonly object[] = [advice, build, code, config, controls, directives, markup, port, resources, types];

/** Every code that aspxc reports, in order. */
export const catalogue: readonly Explanation[] = parts
  .flatMap((part) => Object.values(part))
  .filter((exported) => "code" in exported)
  .sort((a, b) => compareText(a.code, b.code));

export function explanationOf(code: string): Explanation | undefined {
  return catalogue.find((entry) => entry.code === code);
}
