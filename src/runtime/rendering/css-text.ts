import type { FontUnit, Unit } from "../ui/values.js";

const BARE_NUMBER = /^-?[\d.]+$/;

export function cssLength(unit: Unit): string {
  return BARE_NUMBER.test(unit) ? `${Math.trunc(Number(unit))}px` : unit;
}

export function cssFontSize(size: FontUnit): string {
  return BARE_NUMBER.test(size) ? `${size}pt` : size.replace(/^(XX?)(Small|Large)$/i, "$1-$2");
}

/** One `name:value;`. The address of an image may be given with or without `url()` around it. */
export function cssDeclaration(name: string, value: string): string {
  if (name !== "background-image" && name !== "list-style-image") return `${name}:${value};`;
  if (value === "none" || /^[a-z-]+\(/i.test(value)) return `${name}:${value};`;
  const escaped = value.replace(
    /[\s"'()\\]/g,
    (character) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
  return `${name}:url(${escaped});`;
}

/** The declarations of a `style` attribute. A semicolon in quotes or brackets, as in a data URL, does not end one. */
export function parseCssText(text: string): [name: string, value: string][] {
  const declarations = text.match(/(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+/g) ?? [];
  return declarations.flatMap((declaration): [string, string][] => {
    const colon = declaration.indexOf(":");
    return colon === -1 ? [] : [[declaration.slice(0, colon).trim(), declaration.slice(colon + 1).trim()]];
  });
}
