import type { WebControl } from "../../controls/web-control.js";
import type { Style } from "../../rendering/style.js";
import { TableItemStyle } from "../../rendering/table-styles.js";
import { existingPart, part } from "../../state/stored.js";

/** Declares the style of a kind of row or cell. */
export const itemStyle: (prototype: object, name: string) => void = part(() => new TableItemStyle());

export type StyleName<Owner> = keyof Owner & `${string}Style`;

/** Gives `target` what it does not set itself from some of the owner's styles, of which the earlier win. */
export function mergeStyles<Owner extends object>(
  target: WebControl,
  owner: Owner,
  ...names: readonly (StyleName<Owner> | false)[]
): void {
  for (const name of names) if (name) target.MergeStyle(existingPart(owner, name) as Style | null);
}
