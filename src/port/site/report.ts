import { compareText } from "../../site/paths.js";
import type { Progress } from "./progress.js";

type Markers = Progress["markers"];

/** The commonest first. */
export function markersByCause({ markers }: Progress): [cause: string, markers: Markers][] {
  const groups = new Map<string, Markers[number][]>();
  for (const marker of markers) {
    if (!groups.has(marker.cause)) groups.set(marker.cause, []);
    groups.get(marker.cause)!.push(marker);
  }
  return [...groups].sort(([a, first], [b, second]) => second.length - first.length || compareText(a, b));
}

export function headline({ statements, pages, markers }: Progress): string[] {
  const ready = pages.filter((page) => page.markers === 0).length;
  const share = (part: number, whole: number): string =>
    `${part} of ${whole}${whole > 0 ? ` (${Math.floor((100 * part) / whole)}%)` : ""}`;
  return [
    `Pages ready: ${share(ready, pages.length)}`,
    `C# statements translated: ${share(statements.translated, statements.all)}`,
    `Places left to port by hand: ${markers.length}`,
  ];
}

/** The report for people, in Markdown. */
export function reportText(progress: Progress): string {
  const sections = markersByCause(progress).map(([cause, markers]) => {
    const places = markers.map(({ span: { source, start }, output }) => {
      const moved = output === source.path ? "" : `, now in \`${output}\``;
      return `- \`${source.path}:${source.positionAt(start).line}\`${moved}`;
    });
    return `### ${cause.replace(/[<>*_]/g, "\\$&")} (${markers.length})\n\n${places.join("\n")}\n`;
  });
  const pages = progress.pages
    .toSorted((a, b) => a.markers - b.markers)
    .map(({ path, markers }) => `| \`${path}\` | ${markers === 0 ? "ready" : markers} |`);
  return `# Port report

${headline(progress)
  .map((line) => `- ${line}`)
  .join("\n")}

A page is ready when there is no \`notPorted(…)\` in it or in any file that it uses. \`aspxc check\` lists the markers
that remain, and anything else that keeps the site from building.

## Left to port

${sections.length > 0 ? `Lines are those of the original files.\n\n${sections.join("\n")}` : "Nothing.\n"}
## Pages

| Page | Markers in it and in what it uses |
|---|---|
${pages.join("\n")}
`;
}

/** The same for tools. */
export function reportData({ statements, pages, markers }: Progress): string {
  const places = markers.map(({ span: { source, start }, cause, output }) => ({
    file: source.path,
    line: source.positionAt(start).line,
    output,
    cause,
  }));
  return `${JSON.stringify({ version: 1, statements, pages, markers: places }, null, 2)}\n`;
}
