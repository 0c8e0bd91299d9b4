import type { CultureInfo } from "./culture-info.js";

/** The cultures of one request. `null` stands for the default. */
export interface Cultures {
  culture: CultureInfo | null;
  uiCulture: CultureInfo | null;
}

const outsideRequests: Cultures = { culture: null, uiCulture: null };
let ofRequest: () => Cultures | undefined = () => undefined;

/** The host says where the running request keeps its cultures. */
export function keepCulturesIn(find: () => Cultures | undefined): void {
  ofRequest = find;
}

export function currentCultures(): Cultures {
  return ofRequest() ?? outsideRequests;
}
