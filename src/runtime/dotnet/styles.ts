import type { Color, Unit } from "../ui/values.js";

export const Colors = {
  /** `Color.FromArgb(red, green, blue)` */
  FromRgb(red: number, green: number, blue: number): Color {
    return `#${Buffer.from([red, green, blue]).toString("hex").toUpperCase()}`;
  },
};

export const Units = {
  /** `Unit.Parse`: a number alone is in pixels. */
  Parse(text: string | null): Unit {
    const unit = (text ?? "").replace(/\s/g, "").toLowerCase();
    return /^-?[\d.]+$/.test(unit) ? `${Math.trunc(Number(unit))}px` : unit;
  },
};
