// The same site in Svelte.
import { boxes, boxOf, fields, type Files, numbers, paragraphsOf, pathOf, ROWS, sizes } from "./content.js";

const tsconfig = {
  compilerOptions: {
    target: "es2023",
    module: "esnext",
    moduleResolution: "bundler",
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
  },
  include: ["src"],
};

const layout = `<script lang="ts">
  import type { Snippet } from "svelte";
  let { title, children }: { title: string; children: Snippet } = $props();
</script>

<svelte:head><title>{title}</title></svelte:head>
<form method="post">
<h1>The shop</h1>
{@render children()}
</form>
`;

export function* svelteSite(pages: number): Files {
  yield ["package.json", JSON.stringify({ type: "module" })];
  yield ["tsconfig.json", JSON.stringify(tsconfig)];
  yield ["src/Site.svelte", layout];
  for (const box of boxes) {
    yield [
      `src/Controls/Box${box}.svelte`,
      `<script lang="ts"></script>\n<div class="box"><span>Offer ${box}</span></div>\n`,
    ];
  }
  for (const page of numbers(pages)) yield [`src/${pathOf(page)}.svelte`, component(page)];
}

function component(page: number): string {
  const field = (id: string): string =>
    `<div><label for="${id}">${id}</label> <input type="text" id="${id}" name="${id}" bind:value={${id}} /></div>`;
  return `<script lang="ts">
  import Site from "../Site.svelte";
  import Box from "../Controls/Box${boxOf(page)}.svelte";

${fields.map((id) => `  let ${id} = $state("");`).join("\n")}
  let size = $state("${sizes[0]}");
  let result = $state("");
  const rows: { Name: string; Price: number }[] = [];
  for (let i = 0; i < ${ROWS}; i++) rows.push({ Name: "Item " + i, Price: i * 3 + ${page} });

  function save(): void {
    result = "Saved " + First + ", " + size;
  }
</script>

<Site title="Page ${page}">
<Box />
${paragraphsOf(page)}
${fields.map(field).join("\n")}
<select name="Size" bind:value={size}>
${sizes.map((size) => `  <option>${size}</option>`).join("\n")}
</select>
<input type="submit" name="Save" value="Save" onclick={save} />
<span>{result}</span>
<table><tbody>
{#each rows as row}<tr><td>{row.Name}</td><td><span>{row.Price}</span></td></tr>{/each}
</tbody></table>
</Site>
`;
}
