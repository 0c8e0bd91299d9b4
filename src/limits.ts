/** Each is far above the largest real page. docs/limits.md states them. */
export const limits = {
  /** Of a file that is read as text, and of a page with all its includes. */
  fileBytes: 16 * 1024 * 1024,
  /** Server tags inside one another, and brackets in code. */
  nesting: 400,
  /** Server tags and property elements in one file. */
  tags: 50_000,
  includeDepth: 50,
  /** Past this many in one file, the rest is noise. */
  errorsPerFile: 100,
} as const;
