import { InputError } from '../errors.js';
import { listOf, quote, type Complaint } from '../wording.js';
import {
  convert,
  isAmbiguous,
  isLevel,
  knownUnit,
  needsUnit,
  unitLike,
  unitNamed,
  unitsLike,
  type Unit,
} from './units.js';

/** A number and the unit beside it, which is empty if there is none. */
export interface Written {
  readonly value: number;
  readonly unit: string;
}

const LONGEST_QUANTITY = 100;
const QUANTITY = /^([+-]?) ?((?:(?:\d{1,3}(?:[ _]\d{3})+(?!\d)|\d+)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) ?(.*)$/i;

/** Text with typeset minus signs, spaces and full-width forms made plain, and invisible marks dropped. */
export function plainText(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\u2010-\u2015\u2212\ufe63]/g, '-')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim();
}

/** Splits `12.5 kHz` into its number and its unit. */
export function splitQuantity(input: string | number): Written | Complaint {
  const text = plainText(String(input));
  const [, sign, digits, unit = ''] = (text.length <= LONGEST_QUANTITY && QUANTITY.exec(text)) || [];
  const value = digits === undefined ? NaN : Number(sign + digits.replace(/[ _]/g, '')) + 0;
  if (Number.isFinite(value) && (!/^[\d.,+-]/.test(unit) || knownUnit(unit))) return { value, unit };
  return {
    message: `${quote(text)} is not a ${digits !== undefined && !Number.isFinite(value) ? 'finite ' : ''}number.`,
    ...(/\d,\d|\.\d+\.\d/.test(text) && { hint: 'Write a decimal point, and no marks between thousands.' }),
  };
}

function wrongUnit(unit: string, target: Unit): Complaint {
  if (target.name === '')
    return {
      message: `This is a plain number, but has the unit ${quote(unit)}.`,
      hint: 'Write the number in full, with nothing after it.',
    };
  const hint = `Use ${listOf(unitsLike(target).map(({ name }) => name))}.`;
  if (isAmbiguous(unit)) return { message: `${quote(unit)} could mean milli or mega.`, hint };
  const other = knownUnit(unit);
  if (!other) return { message: `Unknown unit ${quote(unit)}.`, hint };
  const wanted = knownUnit(target.name) ? `one of ${target.kind}` : target.name;
  return { message: `${other.name} is a unit of ${other.kind}, but ${wanted} is needed.`, hint };
}

/** A written quantity as a number in `unitName`. */
export function valueIn({ value, unit }: Written, unitName: string): number | Complaint {
  const target = unitNamed(unitName);
  if (unit === '') {
    if (!needsUnit(target)) return value;
    const others = unitsLike(target).filter((other) => other !== target);
    const choice = others.length > 0 ? `, or use ${listOf(others.map(({ name }) => name))}` : '';
    return { message: `${value} needs a unit.`, hint: `Write "${value} ${unitName}"${choice}.` };
  }
  const from = unitLike(unit, target);
  if (!from) return wrongUnit(unit, target);
  if (from.linear && !target.linear && value <= 0) {
    return { message: `${value} ${from.name} has no value in ${unitName}.`, hint: 'Give a power above zero.' };
  }
  const converted = convert(value, from, target);
  return Number.isFinite(converted) ? converted : { message: `${value} ${from.name} is too large.` };
}

/** A written step or spread of a quantity in `unitName`. That of a level such as dBm is in dB. */
export function differenceIn(written: Written, unitName: string): number | Complaint {
  const target = unitNamed(unitName);
  const from = unitLike(written.unit, target);
  if (isLevel(target)) return from && isLevel(from) ? written.value : valueIn(written, 'dB');
  if (from && isLevel(from)) return { message: `A step or spread in ${unitName} cannot be given in ${from.name}.` };
  return from && (from.offset ?? target.offset) ? written.value : valueIn(written, unitName);
}

/** A quantity such as `1 W` as a number in `unit`, which is `''` for a plain number. Throws an {@link InputError}. */
export function parseQuantity(text: string | number, unit: string): number {
  const written = splitQuantity(text);
  const value = 'value' in written ? valueIn(written, unit) : written;
  if (typeof value !== 'number') throw new InputError(value);
  return value;
}

/** A number with its unit, for a message. */
export function withUnit(value: number, unit = ''): string {
  return `${value} ${unit}`.trim();
}
