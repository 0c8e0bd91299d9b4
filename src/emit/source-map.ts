import { decode, encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { lineStarts, type Source } from "../site/source.js";
import type { MappedCode, Origin } from "./mapped-code.js";

export interface Mappings {
  readonly sources: readonly Source[];
  readonly mappings: string;
}

/** Carries a map from JavaScript to `code` on to the user's files that `code` was made from. */
export function mapToOrigins(mappings: string, code: MappedCode, sourceOf: (file: string) => Source): Mappings {
  const starts = lineStarts(code.text);
  // The innermost origin of each character, by its number from 1.
  const originAt = new Int32Array(code.text.length + 1);
  code.origins.forEach(({ generatedStart, generatedEnd }, index) =>
    originAt.fill(index + 1, generatedStart, generatedEnd),
  );
  const sources = new Map<string, { source: Source; index: number }>();

  const lines = decode(mappings).map((segments) => {
    const mapped: SourceMapSegment[] = [];
    let previous: Origin | undefined | null = null;
    for (const [column, , fromLine = 0, fromColumn = 0] of segments) {
      const offset = starts[fromLine] + fromColumn;
      const origin: Origin | undefined = code.origins[originAt[offset] - 1];
      if (origin === previous && !origin?.verbatim) continue;
      previous = origin;
      if (!origin) {
        mapped.push([column]);
        continue;
      }
      if (!sources.has(origin.file)) sources.set(origin.file, { source: sourceOf(origin.file), index: sources.size });
      const { source, index } = sources.get(origin.file)!;
      const position = source.positionAt(origin.start + (origin.verbatim ? offset - origin.generatedStart : 0));
      mapped.push([column, index, position.line - 1, position.column - 1]);
    }
    return mapped;
  });
  return { sources: [...sources.values()].map(({ source }) => source), mappings: encode(lines) };
}
