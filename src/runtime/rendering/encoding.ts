export const encodeAttribute = (value: string): string => value.replace(/[&<"']/g, (c) => `&#${c.charCodeAt(0)};`);
export const encodeUrlPath = (url: string): string => url.replaceAll(" ", "%20");
export const htmlEncode = (value: string): string => encodeAttribute(value);
export const text = (value: unknown): string => String(value ?? "");
export const Format = (format: string, ..._args: unknown[]): string => format;
export type HttpContext = unknown;
export interface NameValueCollection {
  Get(key: string): string | null;
  GetValues(key: string): string[] | null;
}
