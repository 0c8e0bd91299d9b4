import { readSite } from "../../build/read-site.js";
import { analyzeMarkup, applicationUnit, markupUnit } from "../../build/units/markup.js";
import { unitOf } from "../../build/units/links.js";
import { CannotRun, inReportOrder, place, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { locate } from "../../inspect/find-site.js";
import { highlight, type Style } from "../../inspect/highlight.js";
import { describeTree } from "../../inspect/tree.js";
import { describeUses } from "../../inspect/uses.js";
import { isModule } from "../../site/paths.js";
import { exitCodeOf, exitCodes, type DefineCommand } from "../command.js";
import { colorsFor } from "../reporters/colors.js";
import { describeAll } from "../reporters/description.js";

interface InspectFlags {
  readonly site?: string;
  readonly tree?: boolean;
  readonly deps?: boolean;
}

export const define: DefineCommand = (command, exitWith) => {
  command
    .description("print the class that is generated for a page, user control or master")
    .argument("<page>", "the markup file")
    .option("--tree", "print its control tree instead")
    .option("--deps", "print what it uses and what uses it instead")
    .option("--site <dir>", "the site's folder (default: found from the page)")
    .action((page: string, flags: InspectFlags) => exitWith(inspect(page, flags)));
};

function inspect(page: string, flags: InspectFlags): number {
  const { site, path: written } = locate(page, flags.site, process.cwd());
  const known = readSite(site);
  const file = known.site.find(written);
  if (file === undefined)
    throw new CannotRun(`There is no file ${written} in ${site}.${didYouMean(written, known.site.list(""))}`);
  const path = unitOf(file, known);
  const colors = colorsFor(process.stdout);
  const print = (lines: readonly string[]): void => void process.stdout.write(`${lines.join("\n")}\n`);

  const isMarkup = markupUnit.accepts(path) || applicationUnit.accepts(path);
  if (!isMarkup && !(flags.deps && !flags.tree && isModule(path)))
    throw new CannotRun(`${file} is not a page, user control or master page.`);
  if (flags.deps) print(describeUses(path, known, colors));
  if (flags.deps && !flags.tree) return exitCodes.clean;

  const found: Diagnostic[] = [];
  const { markup, typeScript } = analyzeMarkup(path, known, (problem, at) => found.push(place(problem, at)));
  const styles: Record<Style, (text: string) => string> = {
    keyword: colors.magenta,
    string: colors.green,
    number: colors.yellow,
    comment: colors.dim,
    type: colors.cyan,
    plain: String,
  };
  if (flags.tree && markup) print(describeTree(markup, colors));
  else if (typeScript) print([highlight(typeScript().text.trimEnd(), (text, style) => styles[style](text))]);
  if (found.length > 0)
    process.stderr.write(`${describeAll(inReportOrder(found), site, colorsFor(process.stderr)).join("\n")}\n`);
  return exitCodeOf(found);
}
