/** Reads a folder of reference files. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { parse } from 'csv-parse/sync';
import type { Row } from '../suite.js';

/** Every CSV file under the folder, by its path with forward slashes. */
export function csvFiles(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.csv$/i.test(name))
    .map((name) => name.replaceAll(sep, '/'))
    .sort();
}

/** Tells one set of reference files from another, whatever their line ends. */
export function fingerprint(folder: string, files: readonly string[]): string {
  const hash = createHash('sha256');
  for (const file of files) {
    hash.update(`${file}\n${readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n')}`);
  }
  return hash.digest('hex').slice(0, 12);
}

export function readRows(file: string, whole = false): { line: number; row: Row }[] {
  const options = { columns: true, bom: true, trim: true, skip_empty_lines: true, info: true } as const;
  type Parsed = { record: Record<string, string>; info: { lines: number } };
  const records: Parsed[] = whole ? [{ record: {}, info: { lines: 1 } }] : parse<Parsed>(readFileSync(file), options);
  return records.map(({ record, info }) => {
    const text = (column: string): string => {
      const cell = record[column];
      if (cell === undefined) throw new Error(`There is no column ${column}.`);
      return cell;
    };
    const number = (column: string): number => {
      const value = text(column) === '' ? NaN : Number(text(column));
      if (!Number.isFinite(value)) throw new Error(`${column} is "${text(column)}", which is not a number.`);
      return value;
    };
    return { line: info.lines, row: { text, number, read: (path) => readFileSync(join(dirname(file), path), 'utf8') } };
  });
}
