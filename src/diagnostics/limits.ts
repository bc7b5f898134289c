/** Far above real use. They bound the time and memory that any file can take. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  stringsPerFile: 200_000,
  /** Marks, and the runs of text between them. */
  marksPerFile: 1_000_000,
  stringLength: 1_000_000,
  nameLength: 200,
  nesting: 100,
  insertions: 1000,
  unusedPositions: 10,
  selectors: 4,
  variants: 500,
  columns: 1000,
  referenceDepth: 20,
  /** How many strings one string shows, directly or not. */
  references: 1000,
  listDepth: 4,
  /** For each severity, in each file. */
  diagnostics: 100,
  quotedLine: 120,
} as const;
