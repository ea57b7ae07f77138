import type { Distribution } from '../api/distribution.js';
import type { Schema } from '../registry/schema.js';
import { withUnit } from '../units/quantity.js';
import { unitNamed } from '../units/units.js';
import type { Complaint } from '../wording.js';
import { violations } from './constraints.js';

type Law = Exclude<Distribution, number>;

const MOST_POINTS = 100_000;
/** No draw lies this many standard deviations out, as the uniform numbers behind it have 53 bits. */
const REACH = { normal: 10, rayleigh: 14 };
/** Further out than this, the part of a law that bounds leave is too thin to draw from. */
const THINNEST_TAIL_SD = 6;

const lawsByUnit = new Map<string, Schema>();

function lawsIn(unit: string): Schema {
  const value: Schema = { type: 'number', unit };
  const spread: Schema = { ...value, difference: true, minimum: 0 };
  const pair = (second: Schema): Schema => ({ type: 'array', items: [value, second], minItems: 2, maxItems: 2 });
  const list = (items: Schema, minItems: number): Schema => ({ type: 'array', items, minItems, maxItems: MOST_POINTS });
  const fields = (required: Record<string, Schema>, optional: Record<string, Schema>): Schema => ({
    type: 'object',
    properties: { ...required, ...optional },
    required: Object.keys(required),
  });
  const point = pair({ type: 'number', minimum: 0, maximum: 1 });
  const { kind } = unitNamed(unit);
  const laws: Record<string, Schema> = {
    uniform: pair(value),
    discrete: fields(
      { from: value, to: value, step: { ...value, difference: true, exclusiveMinimum: 0 } },
      { shift: spread },
    ),
    choice: list(value, 1),
    gaussian: fields({ mean: value, sd: spread }, { min: value, max: value }),
    rayleigh: fields({ min: value, sd: spread }, { max: value }),
    logNormal: fields(
      { median: { ...value, exclusiveMinimum: 0 }, sigma: { type: 'number', minimum: 0 } },
      { max: value },
    ),
    cdf: list(point, 2),
    stair: list(point, 1),
  };
  if (kind === 'length' || unit === '') laws.polarDistance = { ...value, minimum: 0 };
  if (unit === 'deg') laws.polarAngle = { ...value, minimum: 0, maximum: 90 };
  return { type: 'object', properties: laws, minProperties: 1, maxProperties: 1 };
}

/** The schema of the distributions of a quantity. `difference` marks a step or a spread. */
export function distributionSchema(unit = ''): Schema {
  if (!lawsByUnit.has(unit)) lawsByUnit.set(unit, lawsIn(unit));
  return lawsByUnit.get(unit)!;
}

/** The lowest and highest value of a law, or what is wrong with it. */
type Support = readonly [number, number] | string;

function truncated(
  low: number,
  high: number,
  { min = -Infinity, max = Infinity },
  thin: readonly [number, number],
): Support {
  if (min >= max) return '"min" must be below "max".';
  if (min > thin[1] || max < thin[0]) return 'Its bounds leave next to nothing of the distribution.';
  return [Math.max(low, min), Math.min(high, max)];
}

function tableSupport(points: readonly (readonly [number, number])[], fromZero: boolean): Support {
  const falls = (part: 0 | 1): number => points.findIndex((point, i) => i > 0 && point[part] < points[i - 1]![part]);
  if (falls(0) > 0) return `The values must rise, but that of point ${falls(0) + 1} falls.`;
  if (falls(1) > 0) return `The probabilities are cumulative, but that of point ${falls(1) + 1} falls.`;
  if (fromZero && points[0]![1] !== 0) return 'The first cumulative probability must be 0.';
  if (points.at(-1)![1] !== 1) return 'The last cumulative probability must be 1.';
  return [points[0]![0], points.at(-1)![0]];
}

function supportOf(law: Law): Support {
  if ('uniform' in law) return law.uniform[0] <= law.uniform[1] ? law.uniform : 'The lower end must come first.';
  if ('choice' in law)
    return [law.choice.reduce((a, b) => Math.min(a, b)), law.choice.reduce((a, b) => Math.max(a, b))];
  if ('polarDistance' in law) return [Math.min(Number.MIN_VALUE, law.polarDistance), law.polarDistance];
  if ('polarAngle' in law) return [-law.polarAngle, law.polarAngle];
  if ('cdf' in law) return tableSupport(law.cdf, true);
  if ('stair' in law) return tableSupport(law.stair, false);
  if ('discrete' in law) {
    const { from, to, step, shift = 0 } = law.discrete;
    if (from > to) return '"from" must not be above "to".';
    if (shift > step) return '"shift" must not be more than one step.';
    if (shift > 0 && (to - from) / step + 1e-9 < 1) return 'With a shift, the range must hold at least one step.';
    return (to - from) / step < 2 ** 32 ? [from + shift, to] : 'The step is too fine. Use "uniform".';
  }
  if ('gaussian' in law) {
    const { mean, sd } = law.gaussian;
    const [reach, thin] = [REACH.normal * sd, THINNEST_TAIL_SD * sd];
    return truncated(mean - reach, mean + reach, law.gaussian, [mean - thin, mean + thin]);
  }
  if ('rayleigh' in law) {
    const { min, sd } = law.rayleigh;
    return truncated(min, min + REACH.rayleigh * sd, law.rayleigh, [min, min]);
  }
  const { median, sigma } = law.logNormal;
  const spread = Math.exp(REACH.normal * sigma);
  return truncated(median / spread, median * spread, law.logNormal, [
    median * Math.exp(-THINNEST_TAIL_SD * sigma),
    Infinity,
  ]);
}

function givesWholeNumbers(law: Law): boolean {
  if ('discrete' in law) return Object.values(law.discrete).every(Number.isInteger);
  if ('choice' in law) return law.choice.every(Number.isInteger);
  return 'stair' in law && law.stair.every(([value]) => Number.isInteger(value));
}

/** What is wrong with a law for a parameter of this schema, if anything. */
export function lawComplaint(law: Law, schema: Schema): Complaint | undefined {
  const support = supportOf(law);
  if (typeof support === 'string') return { message: support };
  if (!Number.isFinite(support[1] - support[0])) return { message: 'The distribution is too wide to draw from.' };
  if (schema.type === 'integer' && !givesWholeNumbers(law)) {
    return {
      message: 'This input takes whole numbers only.',
      hint: 'Use "discrete", "choice" or "stair" with whole numbers.',
    };
  }
  const side = support.findIndex((end) => violations(end, schema).length > 0);
  if (side < 0) return undefined;
  const { minimum = schema.exclusiveMinimum ?? -Infinity, maximum = schema.exclusiveMaximum } = schema;
  const isLow = support[side]! <= minimum;
  const [bound, key] = isLow ? [minimum, 'min'] : [maximum, 'max'];
  if (bound === undefined || (!isLow && support[side]! < bound)) return violations(support[side], schema)[0];
  const open = 'gaussian' in law || (!isLow && ('rayleigh' in law || 'logNormal' in law));
  return {
    message: `The distribution reaches ${isLow ? 'down' : 'up'} to or past ${withUnit(bound, schema.unit)}, the bound of this input.`,
    hint: open ? `Truncate it with a "${key}" inside that bound.` : 'Keep all its values inside that bound.',
  };
}

/** A law without spread as the constant that it is, so that nothing divides by zero. */
export function simplified(law: Law): Distribution {
  if ('gaussian' in law && law.gaussian.sd === 0) return law.gaussian.mean;
  if ('rayleigh' in law && law.rayleigh.sd === 0) return law.rayleigh.min;
  return 'logNormal' in law && law.logNormal.sigma === 0 ? law.logNormal.median : law;
}
