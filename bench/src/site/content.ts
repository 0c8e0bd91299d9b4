// What the site says, whichever language it is written in.
export type Files = Iterable<readonly [path: string, text: string]>;

export const ROWS = 50;
export const fields = ["First", "Last", "Street", "City", "Phone", "Email"];
export const sizes = ["Small", "Medium", "Large"];
export const boxes = numbers(10);

export function numbers(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Without an extension. */
export function pathOf(page: number): string {
  return `Folder${Math.floor(page / 100)}/Page${page}`;
}

export function boxOf(page: number): number {
  return page % boxes.length;
}

export function paragraphsOf(page: number): string {
  const paragraph = (index: number): string =>
    `<p>Paragraph ${index} of page ${page} says what the shop sells, and <b>how soon</b> an order will arrive.</p>`;
  return numbers(20).map(paragraph).join("\n");
}
