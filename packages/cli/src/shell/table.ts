/** How {@link formatTable} lays its cells out. */
export interface TableOptions {
  /** For each column; `left` if absent. */
  readonly align?: readonly ('left' | 'right')[];
  /** Spaces between columns; 3 if absent. */
  readonly gap?: number;
}

/** Columns of text under a ruled heading, without a final newline. */
export function formatTable(
  heading: readonly string[],
  rows: readonly (readonly string[])[],
  { align = [], gap = 3 }: TableOptions = {},
): string {
  const widths = heading.map((title, i) =>
    rows.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), title.length),
  );
  const line = (cells: readonly string[]): string =>
    widths
      .map((width, i) => (align[i] === 'right' ? (cells[i] ?? '').padStart(width) : (cells[i] ?? '').padEnd(width)))
      .join(' '.repeat(gap))
      .trimEnd();
  return [heading, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
