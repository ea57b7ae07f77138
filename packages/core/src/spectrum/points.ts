/** Reads the points of a mask or curve, inline or from a file, and checks them. */
import type { Table } from '../api/column.js';
import type { CsvColumn, DataFile } from '../api/data-file.js';
import type { Services, Subject } from '../api/factory.js';
import type { CurveInput } from '../api/spectrum.js';
import { numeral } from '../wording.js';

/** What of the services the spectrum's parts need. */
export type SpectrumTools = Pick<Services, 'refuse' | 'warn' | 'readCsv'>;

/** One point, and where it was written. */
export interface Point {
  readonly offsetMHz: number;
  readonly level: number;
  readonly referenceMHz: number | undefined;
  readonly subject: Subject;
}

/** What masks and curves have in common. */
export interface PointsInput {
  readonly symmetric?: boolean;
  readonly points?: readonly (readonly [number, number, number?])[];
  readonly file?: DataFile;
}

/** The unit of a mask's or a curve's levels. */
export type LevelUnit = 'dB' | 'dBc' | 'dBm';

const MAX_POINTS = 10_000;
/** Further than this from 0 dB, a level is no longer a power that a double can multiply. */
const MAX_LEVEL_DB = 1000;

const OFFSET: CsvColumn = { names: ['offset', 'frequency offset', 'freq offset', 'delta f'], unit: 'MHz' };
const LEVEL_NAMES = ['level', 'attenuation', 'mask', 'value', 'power', 'rejection', 'threshold', 'emission'];
const REFERENCE: CsvColumn = {
  names: ['reference bandwidth', 'ref bandwidth', 'ref bw', 'rbw', 'bandwidth', 'measurement bandwidth'],
  unit: 'MHz',
  optional: true,
};

function fromFile(file: DataFile, unit: LevelUnit, parameter: string, tools: SpectrumTools): Point[] {
  const rows = tools.readCsv(file, { offset: OFFSET, level: { names: LEVEL_NAMES, unit }, reference: REFERENCE });
  return rows.map(({ line, cells }) => ({
    offsetMHz: cells.offset as number,
    level: cells.level as number,
    referenceMHz: cells.reference as number | undefined,
    subject: { parameter, file, line },
  }));
}

function check(points: readonly Point[], symmetric: boolean, tools: SpectrumTools): void {
  points.forEach(({ offsetMHz, level, referenceMHz, subject }, i) => {
    const beforeMHz = points[i - 1]?.offsetMHz ?? -Infinity;
    if (offsetMHz < beforeMHz) {
      tools.refuse(`The offset ${numeral(offsetMHz)} MHz comes after ${numeral(beforeMHz)} MHz.`, {
        ...subject,
        hint: 'List the points by rising offset.',
      });
    }
    if (symmetric && offsetMHz < 0) {
      tools.refuse('A symmetric mask has a negative offset.', {
        ...subject,
        hint: 'Keep the offsets of 0 and above, or leave "symmetric" out.',
      });
    }
    if (Math.abs(level) > MAX_LEVEL_DB) tools.refuse(`A level must be within ${MAX_LEVEL_DB} dB of 0.`, subject);
    if (referenceMHz !== undefined && referenceMHz <= 0) tools.refuse('A bandwidth must be above 0.', subject);
  });
}

/** The points by rising offset, those of a symmetric mask on both sides. */
export function readPoints(input: PointsInput, unit: LevelUnit, parameter: string, tools: SpectrumTools): Point[] {
  const { file, points: inline, symmetric = false } = input;
  if (!file === !inline) tools.refuse('Give either points or a file.', { parameter });
  const points = file
    ? fromFile(file, unit, parameter, tools)
    : inline!.map(([offsetMHz, level, referenceMHz], i) => {
        return { offsetMHz, level, referenceMHz, subject: { parameter: `${parameter}.points.${i}` } };
      });
  if (points.length > MAX_POINTS) {
    tools.refuse(`The mask has ${points.length} points, and the limit is ${MAX_POINTS}.`, { parameter, file });
  }
  check(points, symmetric, tools);
  if (points.length === 0 || points[0]!.offsetMHz === points.at(-1)!.offsetMHz) {
    tools.refuse(`The mask has ${points.length === 0 ? 'no points' : 'only one point'}, so it covers no offsets.`, {
      parameter,
      file,
      hint: 'Give at least two points, at different offsets.',
    });
  }
  if (!symmetric) return points;
  return [...points.map((point) => ({ ...point, offsetMHz: -point.offsetMHz })).reverse(), ...points];
}

/** A curve of levels against offset: one number, or a table. */
export function readCurve(input: CurveInput, unit: LevelUnit, parameter: string, tools: SpectrumTools): number | Table {
  if (typeof input === 'number') return input;
  const points = readPoints(input, unit, parameter, tools);
  const stray = points.find(({ referenceMHz }) => referenceMHz !== undefined);
  if (stray) tools.refuse('This curve takes no reference bandwidth.', { ...stray.subject, hint: 'Remove the column.' });
  return { x: points.map(({ offsetMHz }) => offsetMHz), y: points.map(({ level }) => level) };
}
