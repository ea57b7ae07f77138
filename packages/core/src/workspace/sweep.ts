import { InputError } from '../errors.js';
import { LIMITS, pastLimit } from '../limits.js';
import type { Axis, SweepValue } from '../study.js';
import { parseQuantity, splitQuantity, withUnit, type Written } from '../units/quantity.js';
import { isLevel, knownUnit, unitLike, unitNamed } from '../units/units.js';
import { quote, suggest } from '../wording.js';
import { checkPath, PATH_HINT } from './changes.js';
import { describe, isNull, treeOf, type Mapping, type Origin, type Scalar, type Tree } from './tree.js';

/** An axis as written, before the unit of its input is known. */
export interface Sweep {
  readonly path: string;
  readonly origin: Origin;
  readonly values: readonly Scalar[];
}

const RANGE_KEYS = ['from', 'to', 'step'];
const FORMS = 'Write a list such as [1 W, 5 W], or { from: …, to: …, step: … }.';

function quantityAt({ entries }: Mapping, key: string): Written {
  const tree = entries.get(key);
  if (!tree) throw new InputError({ message: `"${key}" is missing.`, hint: FORMS });
  const written = tree.type === 'scalar' ? splitQuantity(tree.text) : { message: `"${key}" must be a quantity.` };
  if ('value' in written) return written;
  throw new InputError(written);
}

/** The steps are equal in the unit of the step: 1 W steps are even in watts, and 3 dB steps in dBm. */
function steppingUnit(from: Written, step: Written): string {
  const [fromUnit, stepUnit] = [knownUnit(from.unit), knownUnit(step.unit)];
  if (step.unit === '') return from.unit;
  if (stepUnit?.kind !== 'ratio') return stepUnit?.name ?? step.unit;
  if (fromUnit?.linear) return 'dBm';
  return from.unit === '' || isLevel(fromUnit ?? { name: from.unit, kind: '' })
    ? (fromUnit?.name ?? from.unit)
    : stepUnit.name;
}

function decimalsOf(value: number): number {
  const [digits = '', power] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(power));
}

function rangeOf(range: Mapping): Scalar[] {
  const stray = [...range.entries.keys()].find((key) => !RANGE_KEYS.includes(key));
  if (stray !== undefined) {
    const isNested = range.entries.get(stray)!.type !== 'scalar';
    const hint = isNested ? PATH_HINT : suggest(stray, RANGE_KEYS);
    throw new InputError({ message: `Unknown key ${quote(stray)}.`, hint });
  }
  const [from, to, step] = RANGE_KEYS.map((key) => quantityAt(range, key)) as [Written, Written, Written];
  const unit = steppingUnit(from, step);
  if (knownUnit(from.unit) && !unitLike(from.unit, unitNamed(unit))) {
    const message = `A step in ${quote(step.unit)} does not fit a range in ${from.unit}.`;
    throw new InputError({ message, hint: `Give it in ${isLevel(knownUnit(from.unit)!) ? 'dB' : from.unit}.` });
  }
  const inUnit = (written: Written): number => parseQuantity(withUnit(written.value, written.unit), unit);
  const [first, last] = [inUnit(from), inUnit(to)];
  if (step.unit === '' && !unit.startsWith('dB')) inUnit(step);
  if (step.value === 0 || (step.value < 0 && last > first))
    throw new InputError({ message: 'The step never leads from "from" to "to".', hint: 'Give a step above zero.' });
  const stride = Math.abs(step.value) * (last < first ? -1 : 1);
  const count = Math.floor((last - first) / stride + 1e-7) + 1;
  if (count === 1 && first !== last) {
    const message = `A step of ${withUnit(step.value, step.unit)} is longer than the range, so the sweep has one point.`;
    throw new InputError({ message, hint: 'Check the unit of the step. For one point, write a list of one value.' });
  }
  if (!(count <= LIMITS.cases))
    throw new InputError({ message: pastLimit('cases', 'The sweep has too many points'), hint: 'Use a larger step.' });
  const decimals = Math.min(Math.max(decimalsOf(first), decimalsOf(stride)), 100);
  return Array.from({ length: count }, (_, i) => {
    const value = Number((first + i * stride).toFixed(decimals)) + 0;
    return treeOf(unit === '' ? value : withUnit(value, unit), range.origin) as Scalar;
  });
}

/** One entry of `sweep`. Throws an InputError. */
export function readSweep(path: string, tree: Tree): Sweep {
  checkPath(path);
  if (tree.type === 'mapping') return { path, origin: tree.origin, values: rangeOf(tree) };
  if (tree.type === 'scalar' || tree.items.length === 0) {
    const found = tree.type === 'scalar' && !isNull(tree) ? `${describe(tree)} is not a list` : 'There are no values';
    throw new InputError({ message: `${found} to sweep over.`, hint: FORMS });
  }
  const values = tree.items.map((item) => {
    if (item.type === 'scalar' && !isNull(item)) return item;
    throw new InputError({
      message: `A sweep takes numbers, words and switches, but one value is ${describe(item)}.`,
      hint: 'Use variants to compare whole models or distributions.',
    });
  });
  return { path, origin: tree.origin, values };
}

/** The axis in the unit of its input, which is `undefined` if that is not a number. */
export function axisOf({ path, values }: Sweep, unit: string | undefined): Axis {
  const valueOf = ({ value, text }: Scalar): SweepValue => {
    if (unit === undefined) return value!;
    const written = splitQuantity(typeof value === 'number' ? value : text);
    if (!('value' in written)) return text;
    // The step or spread of a level may be written in the level's own unit.
    return unit === 'dB' ? written.value : parseQuantity(withUnit(written.value, written.unit), unit);
  };
  return { path, unit: unit ?? '', values: values.map(valueOf) };
}

/** For each point of the grid, the index on each axis, the last axis fastest. */
export function gridOf(sweeps: readonly Sweep[]): number[][] {
  return sweeps.reduce<number[][]>(
    (points, { values }) => points.flatMap((point) => values.map((_, i) => [...point, i])),
    [[]],
  );
}
