/** What a cell of a CSV file holds. `null` and `undefined` leave it empty. */
export type Cell = string | number | boolean | null | undefined;

/** Spreadsheets take a CSV file for UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A cell as RFC 4180 writes it. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
function csvCell(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A row of cells, without its line end. */
export function csvRow(cells: readonly Cell[]): string {
  return cells.map(csvCell).join(',');
}

/** The title of a column with its unit, if it has one. */
export function withUnit(title: string, unit: string): string {
  return unit === '' ? title : `${title} (${unit})`;
}

/** The start of a file: its heading, marked as UTF-8 only if it or any of the `texts` to come is more than ASCII. */
export function csvStart(heading: readonly string[], texts: readonly Cell[]): string {
  const ascii = [...heading, ...texts].every((text) => typeof text !== 'string' || /^\p{ASCII}*$/u.test(text));
  return `${ascii ? '' : BYTE_ORDER_MARK}${csvRow(heading)}\n`;
}
