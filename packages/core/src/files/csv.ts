import type { CsvColumn, CsvRow, DataFile } from '../api/data-file.js';
import { InputError, type Problem } from '../errors.js';
import { plainText, splitQuantity, valueIn } from '../units/quantity.js';
import { unitLike, unitNamed } from '../units/units.js';
import { nearest, quote, suggest, type Complaint } from '../wording.js';
import { readTable, sampleHeader, type Columns, type CsvTable, type Row } from './csv-table.js';
import { numberStyle } from './decimal-mark.js';

/** A wanted column, where the file has it. */
interface Found extends CsvColumn {
  readonly key: string;
  readonly index: number;
  readonly headerUnit: string;
}

const MOST_PROBLEMS = 20;
/** Headers of columns that are there for people. */
const ASIDE = /^(#.*|notes?|comments?|remarks?|id|index|no\.?|nr\.?|row|point|unnamed.*)$/i;
const SUMMARY = /^((grand )?totals?|sum|average|mean):?$/i;

const isNumeric = (cell = ''): boolean => /^[+-]? ?[.,]?\d+($|[^\d/:-])/.test(plainText(cell));

/** A column that nothing reads is refused if it may be a wanted one under another name. */
function strayColumn(
  { header, headings }: CsvTable,
  index: number,
  hasNumbers: boolean,
  columns: Columns,
): Complaint | undefined {
  const cell = header.cells[index]!;
  if (ASIDE.test(cell) || (cell === '' && index === 0)) return undefined;
  const absent = Object.entries(columns).filter(([key]) => !headings.some((heading) => heading?.key === key));
  const names = absent.flatMap(([, column]) => column.names);
  const name = cell.replace(/[([].*/s, '');
  if (!nearest(name, names) && !hasNumbers) return undefined;
  return {
    message: cell === '' ? `Column ${index + 1} has numbers but no header.` : `Unknown column ${quote(cell)}.`,
    hint: `${names.length > 0 ? `${suggest(name, names)} ` : ''}To leave a column out, start its header with #.`,
  };
}

function headerComplaints(table: CsvTable, found: readonly Found[], columns: Columns): Complaint[] {
  const withNumbers = new Set<number>();
  for (const { cells } of table.rows) {
    cells.forEach((cell, i) => !table.headings[i] && isNumeric(cell) && withNumbers.add(i));
  }
  const strays = table.headings.flatMap((heading, i) =>
    heading ? [] : (strayColumn(table, i, withNumbers.has(i), columns) ?? []),
  );
  const miscounted = Object.entries(columns).flatMap(([key, { names, optional }]): Complaint[] => {
    const count = found.filter((column) => column.key === key).length;
    if (count > 1) return [{ message: `${count} columns give the ${names[0]}.`, hint: 'Keep one of them.' }];
    if (count === 1 || optional) return [];
    return [
      {
        message: `The column "${names[0]}" is missing.`,
        hint: `A header such as "${sampleHeader(columns)}" is needed.`,
      },
    ];
  });
  const units = found.flatMap(({ names, unit, headerUnit }) => {
    const one = unit === undefined || headerUnit === '' ? 1 : valueIn({ value: 1, unit: headerUnit }, unit);
    return typeof one === 'number' ? [] : [{ ...one, message: `Column "${names[0]}": ${one.message}` }];
  });
  return [...strays, ...miscounted, ...units];
}

/** The wanted columns and the rows of data. A row of units below the header counts as part of it. */
function columnsOf({ headings, rows }: CsvTable, columns: Columns): { found: Found[]; data: Row[] } {
  const found = headings.flatMap((heading, index) =>
    heading ? [{ ...columns[heading.key]!, key: heading.key, index, headerUnit: heading.unit }] : [],
  );
  const numeric = found.filter(({ unit }) => unit !== undefined);
  const isRemark = ({ cells }: Row): boolean =>
    cells[0]!.startsWith('#') && !numeric.some(({ index }) => isNumeric(cells[index]));
  const data = rows.filter((row) => !isRemark(row));
  const unitBelow = ({ index }: Found): string => data[0]?.cells[index]?.replace(/^[([](.*)[)\]]$/, '$1') ?? '';
  const isUnit = (column: Found): boolean => {
    const target = unitNamed(column.unit!);
    const unit = unitLike(unitBelow(column), target);
    return unit !== undefined && (column.headerUnit === '' || unitLike(column.headerUnit, target)?.name === unit.name);
  };
  const marked = numeric.filter((column) => unitBelow(column) !== '');
  const filled = marked.filter((column) => unitBelow(column) !== '-');
  // A dash stands for no unit, but a row with a name and dashes is data that is missing.
  const isDashes = marked.length > 0 && data[0]!.cells.every((cell) => /^-?$/.test(cell));
  if (!isDashes && (filled.length === 0 || !filled.every(isUnit))) return { found, data };
  const withUnits = found.map((column) =>
    filled.includes(column) ? { ...column, headerUnit: unitBelow(column) } : column,
  );
  return { found: withUnits, data: data.slice(1) };
}

function numberOf(text: string | Complaint, { unit = '', headerUnit, names }: Found): number | Complaint {
  const written = typeof text === 'string' ? splitQuantity(text) : text;
  if (!('value' in written)) return written;
  const value = valueIn({ value: written.value, unit: written.unit || headerUnit }, unit);
  if (typeof value === 'number' || written.unit || headerUnit) return value;
  return { message: 'The numbers have no unit.', hint: `Name it in the header, as in "${names[0]} (${unit})".` };
}

/** The rows of a CSV file, however a spreadsheet saved it, with numbers in the units asked for. */
export function readCsv<Key extends string>(
  file: DataFile,
  columns: { readonly [K in Key]: CsvColumn },
): CsvRow<Key>[] {
  const table = readTable(file, columns);
  const { found, data } = columnsOf(table, columns);
  const complaints = headerComplaints(table, found, columns).slice(0, MOST_PROBLEMS);
  if (data.length === 0) complaints.push({ message: 'There are no rows below the header.' });
  if (complaints.length > 0)
    throw new InputError(complaints.map((c) => ({ file: file.name, line: table.header.line, ...c })));

  const numeric = found.filter(({ unit }) => unit !== undefined);
  const numbers = data.flatMap(({ cells }) => numeric.map(({ index }) => plainText(cells[index] ?? '')));
  const withPoint = numberStyle(numbers, table.delimiter);
  const problems = new Map<string, Problem>();
  const refuse = (line: number, complaint: Complaint): void => {
    if (!problems.has(complaint.message)) problems.set(complaint.message, { file: file.name, line, ...complaint });
    if (problems.size >= MOST_PROBLEMS) throw new InputError([...problems.values()]);
  };

  const rows = data.map(({ line, cells }) => {
    if (cells.slice(table.header.cells.length).some(Boolean)) {
      refuse(line, {
        message: 'This row has more cells than the header.',
        hint: 'With decimal commas, separate the cells by semicolons. Put text that holds the separator in quotes.',
      });
    }
    if (line === data.at(-1)!.line && SUMMARY.test(cells[0]!)) {
      refuse(line, {
        message: `The last row, ${quote(cells[0]!)}, looks like a summary.`,
        hint: 'Remove or rename it.',
      });
    }
    const values: Record<string, number | string | undefined> = Object.fromEntries(
      Object.keys(columns).map((key) => [key, undefined]),
    );
    for (const column of found) {
      const cell = cells[column.index] ?? '';
      let value: number | string | Complaint | undefined = cell;
      if (cell === '') value = column.optional ? undefined : { message: 'The cell is empty.' };
      else if (column.unit !== undefined) value = numberOf(withPoint(plainText(cell)), column);
      if (typeof value !== 'object') values[column.key] = value;
      else refuse(line, { ...value, message: `Column "${column.names[0]}": ${value.message}` });
    }
    return { line, cells: values as CsvRow<Key>['cells'] };
  });
  if (problems.size > 0) throw new InputError([...problems.values()]);
  return rows;
}
