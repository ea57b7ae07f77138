/** How {@link formatTable} lays its cells out. */
export interface TableOptions {
  /** For each column; `left` if absent. */
  readonly align?: readonly ('left' | 'right')[];
}

const GAP = '   ';

/** Columns of text under a ruled heading, without a final newline. */
export function formatTable(
  heading: readonly string[],
  rows: readonly (readonly string[])[],
  { align = [] }: TableOptions = {},
): string {
  const widths = heading.map((title, i) =>
    rows.reduce((most, row) => Math.max(most, row[i]?.length ?? 0), title.length),
  );
  const line = (cells: readonly string[]): string =>
    widths
      .map((width, i) => (align[i] === 'right' ? (cells[i] ?? '').padStart(width) : (cells[i] ?? '').padEnd(width)))
      .join(GAP)
      .trimEnd();
  return [heading, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}
