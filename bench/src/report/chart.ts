// Draws each comparison as a panel of bars that start from zero.
import { escapeText } from "entities";
import { amount, type Comparison } from "./findings.js";

const MARGIN = 20;
const LABEL = 190;
const BAR = 380;
const VALUE = 130;
const ROW = 24;
const WIDTH = 2 * MARGIN + LABEL + BAR + VALUE;

export function chartOf(comparisons: readonly Comparison[]): string {
  const shapes: string[] = [];
  let top = MARGIN;
  for (const comparison of comparisons) {
    shapes.push(`<g transform="translate(${MARGIN} ${top})">`, ...panel(comparison), "</g>");
    top += (comparison.figures.length + 1) * ROW + MARGIN;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${top}" viewBox="0 0 ${WIDTH} ${top}" role="img" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
<title>aspxc beside Mono and Svelte</title>
<rect width="100%" height="100%" rx="6" fill="#fff"/>
${shapes.join("\n")}
</svg>
`;
}

function panel({ title, unit, figures }: Comparison): string[] {
  const largest = Math.max(...figures.map(([, value]) => value));
  const better = unit === "requests/s" ? "longer" : "shorter";
  const bars = figures.flatMap(([label, value], index) => {
    const y = (index + 1) * ROW;
    const width = Math.max(1, Math.round((value / largest) * BAR));
    return [
      `<text x="${LABEL - 10}" y="${y + 13}" text-anchor="end">${escapeText(label)}</text>`,
      `<rect x="${LABEL}" y="${y}" width="${width}" height="17" rx="2" fill="${label.startsWith("aspxc") ? "#0969da" : "#afb8c1"}"/>`,
      `<text x="${LABEL + width + 8}" y="${y + 13}">${amount(value, unit)}</text>`,
    ];
  });
  const hint = `<tspan dx="8" font-weight="400" font-size="12" fill="#59636e">${better} is better</tspan>`;
  return [`<text y="13" font-size="14" font-weight="600">${escapeText(title)}${hint}</text>`, ...bars];
}
