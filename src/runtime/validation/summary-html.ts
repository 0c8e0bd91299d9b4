/** The content of a ValidationSummary, on the server and in the browser. As in ASP.NET, messages are HTML. */
export function summaryHtml(displayMode: string | undefined, header: string, messages: readonly string[]): string {
  const lines = header === "" ? messages : [header, ...messages];
  if (displayMode === "List") return lines.map((line) => `${line}<br />`).join("");
  if (displayMode === "SingleParagraph") return `${lines.map((line) => `${line} `).join("")}<br />`;
  return `${header}<ul>${messages.map((message) => `<li>${message}</li>`).join("")}</ul>`;
}
