import { defineScript, type ShippedScript } from "../../hosting/scripts.js";

/** A small image, served by URL. Its shapes are drawn on a grid of 20 by 20, unless `grid` says otherwise. */
export function drawing(name: string, width: number, height: number, shapes: string, grid = "20 20"): ShippedScript {
  const size = `width="${width}" height="${height}" viewBox="0 0 ${grid}"`;
  return defineScript(
    `${name}.svg`,
    `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${shapes}</svg>`,
    "image/svg+xml",
  );
}

export function shape(path: string, fill: string, stroke = "none"): string {
  return `<path d="${path}" fill="${fill}" stroke="${stroke}"/>`;
}

export const TRIANGLES = { right: "M8 5l6 5-6 5z", down: "M5 8l5 6 5-6z", up: "M5 13l5-6 5 6z" };
