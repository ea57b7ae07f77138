/** The most that Guardband reads. Each lies well above real use, and input past one is refused by its name. */
export const LIMITS = {
  /** Of a workspace, or a file that it includes. */
  workspaceBytes: 2 * 2 ** 20,
  /** Of a mask, pattern, site list or other data file. */
  dataFileBytes: 16 * 2 ** 20,
  /** Of all the files of a study together. */
  studyBytes: 64 * 2 ** 20,
  /** Levels of mappings and lists. */
  nesting: 64,
  /** Uses of YAML anchors in one file. */
  aliases: 10_000,
  /** Values in a workspace, once its aliases and includes are written out. */
  values: 1_000_000,
  /** Uses of `include`. */
  includes: 1_000,
  /** Rows of a CSV file. */
  csvRows: 200_000,
  systems: 1_000,
  /** Entries of `interference`. */
  interferers: 1_000,
  /** Variants times sweep points. */
  cases: 10_000,
} as const;

/** The words for input that is past a limit. */
export function pastLimit(limit: keyof typeof LIMITS, what: string): string {
  const size = limit.endsWith('Bytes') ? `${LIMITS[limit] / 2 ** 20} MiB` : LIMITS[limit];
  return `${what}: the limit "${limit}" is ${size}.`;
}
