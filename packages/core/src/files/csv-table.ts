import { parse, type Info } from 'csv-parse/sync';
import type { CsvColumn, DataFile } from '../api/data-file.js';
import { InputError } from '../errors.js';
import { LIMITS, pastLimit } from '../limits.js';
import { plainText } from '../units/quantity.js';
import { knownUnit, unitLike, unitNamed } from '../units/units.js';
import { listOf } from '../wording.js';
import { decodeText } from './text.js';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A header cell that names a wanted column, with the unit that it gives. */
export interface Heading {
  readonly key: string;
  readonly unit: string;
}

/** A CSV file from its header on. */
export interface CsvTable {
  readonly delimiter: string;
  readonly header: Row;
  /** For each cell of the header. */
  readonly headings: readonly (Heading | undefined)[];
  readonly rows: readonly Row[];
}

export type Columns = { readonly [key: string]: CsvColumn };

const DELIMITERS = [';', '\t', ',', '|'];
/** The header stands within this many rows of the top. */
const HEADER_ROWS = 100;
const LONGEST_HEADING = 100;
/** In characters. It also bounds the number of columns. */
const LONGEST_HEADER = 10_000;

/** By column name. Every cell near the top of a file is tried against every name. */
const patterns = new Map<string, RegExp>();

/** What follows `name` in a header cell, whatever the letter case and the marks between words. */
function after(cell: string, name: string): string | undefined {
  if (!patterns.has(name)) {
    const letters = [...name.replace(/[\s_.-]/g, '')].map((letter) => letter.replace(/[^\p{L}\d]/u, '\\$&'));
    patterns.set(name, new RegExp(`^${letters.join('[ _.-]*')}(.*)$`, 'i'));
  }
  return patterns.get(name)!.exec(cell)?.[1];
}

/** The unit in a cell such as `Offset (MHz)`, `offset_mhz` or `Offset in MHz`; `undefined` if it names another column. */
function unitAfter(rest: string, column: CsvColumn): string | undefined {
  const bracketed = /^[ _]*[([](?:in )?(.*)[)\]]$/i.exec(rest)?.[1];
  if (bracketed !== undefined) return bracketed.trim();
  const units = [rest.trim(), rest.replace(/^[ _,/:.-]*(?:in[ _])?/i, '')];
  return units.find((unit) => unit === '' || (knownUnit(unit) ?? unitLike(unit, unitNamed(column.unit ?? ''))));
}

function headingOf(cell: string, columns: Columns): Heading | undefined {
  if (cell === '' || cell.length > LONGEST_HEADING) return undefined;
  const text = plainText(cell);
  const matches = Object.entries(columns).flatMap(([key, column]) =>
    column.names.flatMap((name) => {
      const rest = after(text, name);
      const unit = rest === undefined ? undefined : unitAfter(rest, column);
      return unit === undefined ? [] : [{ key, unit }];
    }),
  );
  return matches.sort((a, b) => a.unit.length - b.unit.length)[0];
}

/** The rows of the lines that follow line `before`, up to any quotation mark that is never closed. */
function split(lines: readonly string[], delimiter: string, before = 0): { rows: Row[]; whole: boolean } {
  const options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim: true };
  const rows: Row[] = [];
  const keep = (cells: string[], info: Pick<Info, 'lines'>): null => {
    rows.push({ line: before + info.lines, cells: cells.map((cell) => cell.trim()) });
    return null;
  };
  try {
    parse(lines.join('\n'), { ...options, skip_empty_lines: true, on_record: keep });
    return { rows, whole: true };
  } catch {
    return { rows, whole: false };
  }
}

/** The row, under whichever delimiter, that names the most columns. */
function likeliestHeader(
  lines: readonly string[],
  delimiters: readonly string[],
  columns: Columns,
): Omit<CsvTable, 'rows'> | undefined {
  const top = lines.slice(0, HEADER_ROWS).map((line) => line.slice(0, LONGEST_HEADER));
  const candidates = delimiters.flatMap((delimiter) =>
    split(top, delimiter).rows.map((header) => {
      // Numerical programs write the header as a comment.
      const headings = header.cells.map((cell, i) => headingOf(i === 0 ? cell.replace(/^#/, '') : cell, columns));
      const keys = new Set(headings.flatMap((heading) => heading?.key ?? []));
      const required = [...keys].filter((key) => !columns[key]!.optional).length;
      return { delimiter, header, headings, required, named: keys.size };
    }),
  );
  return candidates
    .filter(({ named }) => named > 0)
    .sort((a, b) => b.required - a.required || b.named - a.named || a.header.line - b.header.line)[0];
}

/** A header that would do. */
export function sampleHeader(columns: Columns): string {
  const required = Object.values(columns).filter(({ optional }) => !optional);
  return (required.length > 0 ? required : Object.values(columns))
    .map(({ names, unit }) => (unit ? `${names[0]} (${unit})` : names[0]))
    .join(',');
}

/** Finds the delimiter and the header, and splits the rows below it. */
export function readTable({ name: file, bytes }: DataFile, columns: Columns): CsvTable {
  const decoded = decodeText(bytes, file);
  const [declaration = '', declared] = /^"?sep=([^"\n])"?[;,\t]*(?=\n)/i.exec(decoded) ?? [];
  const text = decoded.slice(declaration.length);
  const lines = text.split('\n', HEADER_ROWS + LIMITS.csvRows + 2);
  const found = likeliestHeader(lines, declared === undefined ? DELIMITERS : [declared], columns);
  if (!found) {
    const names = Object.values(columns).map(({ names }) => names[0]!);
    throw new InputError({
      file,
      line: 1,
      message: text.trim() === '' ? 'The file is empty.' : `No header names the columns ${listOf(names, 'and')}.`,
      hint: `Put a line such as "${sampleHeader(columns)}" above the data, with commas, semicolons or tabs between cells.`,
    });
  }
  const body = lines.slice(found.header.line);
  if (body.length - (body.at(-1) === '' ? 1 : 0) > LIMITS.csvRows) {
    throw new InputError({ file, message: pastLimit('csvRows', 'The file has too many rows') });
  }
  const { rows, whole } = split(body, found.delimiter, found.header.line);
  if (!whole) {
    const line = (rows.at(-1) ?? found.header).line + 1;
    throw new InputError({ file, line, message: 'A quotation mark is never closed.', hint: 'Close it, or remove it.' });
  }
  return { ...found, rows: rows.filter(({ cells }) => cells.some(Boolean)) };
}
