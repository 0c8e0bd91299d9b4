import { StateCollection } from "../http/state-collection.js";
import type { Route } from "./route.js";

/** Route values: a `RouteValueDictionary`, or a plain object such as `{ id: 7 }`. */
export type RouteValues = RouteValueDictionary | object;

/** Values by name, in any case. */
export class RouteValueDictionary extends StateCollection {
  constructor(values: RouteValues | null = null) {
    super();
    const pairs = values instanceof StateCollection ? values.pairs() : Object.entries(values ?? {});
    for (const [name, value] of pairs) this.Set(name, value);
  }
}

/** What a route found in the URL. */
export class RouteData {
  readonly Route: Route | null;
  /** The parameters of the URL as text, and the route's defaults for those left out. */
  readonly Values: RouteValueDictionary;
  readonly DataTokens: RouteValueDictionary;

  constructor(route: Route | null = null, values: RouteValueDictionary = new RouteValueDictionary()) {
    this.Route = route;
    this.Values = values;
    this.DataTokens = new RouteValueDictionary(route?.DataTokens);
  }

  GetRequiredString(name: string): string {
    const value = this.Values.Get(name);
    if (typeof value === "string" && value !== "") return value;
    throw new Error(`The RouteData must contain an item named '${name}' with a non-empty string value.`);
  }
}
