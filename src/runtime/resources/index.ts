import { filesOf, findGlobalResource } from "./lookup.js";

export type { ResourceValue } from "./resource-data.js";

/** A build adds a member for each .resx file of App_GlobalResources. */
export interface GlobalResources {}

/** App_GlobalResources in the language of the request: `Resources.Site.Greeting`. */
export const Resources: GlobalResources = membersBy(
  (className) => filesOf("global", className) && membersBy((key) => findGlobalResource(className, key) ?? undefined),
);

function membersBy(find: (name: string) => unknown): object {
  return new Proxy({}, { get: (_, name) => (typeof name === "string" ? find(name) : undefined) });
}
