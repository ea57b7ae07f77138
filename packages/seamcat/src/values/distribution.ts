/** SEAMCAT's distributions: how they are read, turned round and written. */
import { lookUp, type Distribution } from '@guardband/core/plugin';
import type { Context } from '../context.js';
import type { Element } from '../file/element.js';
import { quantity, tidy, type Value } from '../workspace/value.js';
import { pointsOf, readCurve, type Point } from './curve.js';

/** The distributions that SEAMCAT's format has codes for. */
export type Law = Exclude<Distribution, { readonly choice: unknown } | { readonly logNormal: unknown }>;

/** The values that an input of Guardband takes. */
export interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

export const NOT_NEGATIVE: Bounds = { min: 0 };
export const ELEVATION: Bounds = { min: -90, max: 90 };

/** The standard deviations within which Guardband wants a Gaussian to respect its input's bounds. */
const REACH = 10;
/** A Rayleigh law's scale over its standard deviation. */
const RAYLEIGH_SCALE = 1 / Math.sqrt(2 - Math.PI / 2);
const TABLE_STEPS = 100;

function uniform(min: number, max: number): Law {
  return min === max ? min : { uniform: [min, max] };
}

function gaussian(source: Element, { min = -Infinity, max = Infinity }: Bounds, { notes }: Context): Law {
  const [mean, sd] = [source.number('mean'), source.number('std-dev')];
  if (sd === 0) return mean;
  const cut = { ...(mean - REACH * sd < min && { min }), ...(mean + REACH * sd > max && { max }) };
  if (Object.keys(cut).length > 0) {
    notes.add('changed', source, `The Gaussian of ${source.path} is cut off at ${Object.values(cut).join(' and ')}.`);
  }
  return { gaussian: { mean, sd, ...cut } };
}

/** SEAMCAT draws this evenly in angle. What it means, even over solid angle, makes sense only for an elevation. */
function polarAngle(source: Element, bounds: Bounds, { notes }: Context): Law {
  const maxDeg = Math.abs(source.number('max-angle'));
  if (bounds !== ELEVATION || maxDeg > 90) return uniform(-maxDeg, maxDeg);
  notes.add('changed', source, 'A uniform polar angle is even over solid angle. SEAMCAT draws it evenly in angle.');
  return { polarAngle: maxDeg };
}

function discrete(source: Element): Law {
  const [from, to, step] = [source.number('min'), source.number('max'), source.number('step')];
  return from === to ? from : { discrete: { from, to, step, shift: source.number('stepShift', step / 2) } };
}

/** SEAMCAT gives what is left of the probability to the last value. */
function stair(source: Element): Law {
  const points = pointsOf(source.child('user-defined-stair'));
  if (points.some(([, below], i) => below < (points[i - 1]?.[1] ?? 0) || below > 1)) {
    source.refuse(`The probabilities of ${source.path} do not rise from 0 to 1 with its values.`);
  }
  const [last] = points.at(-1)!;
  return points.length === 1 ? last : { stair: [...points.slice(0, -1), [last, 1]] };
}

function cdf(source: Element): Law {
  const curve = readCurve(source.child('user-defined'));
  return typeof curve === 'number' ? source.refuse(`${source.path} is a constant, and no CDF.`) : { cdf: curve };
}

/** The distribution that this element holds. */
export function readLaw(holder: Element, context: Context, bounds: Bounds = {}): Law {
  // Some releases write the attributes of every type, whichever is chosen.
  const source = holder
    .child('distribution')
    .skip('constant', 'min', 'max', 'mean', 'std-dev', 'max-distance', 'max-angle', 'step', 'stepShift')
    .skip('user-defined', 'user-defined-stair');
  const readers: (() => Law)[] = [
    () => source.number('constant'),
    () => cdf(source),
    () => uniform(source.number('min'), source.number('max')),
    () => gaussian(source, bounds, context),
    () => ({ rayleigh: { min: source.number('min'), sd: source.number('std-dev') } }),
    () => ({ polarDistance: source.number('max-distance') }),
    () => polarAngle(source, bounds, context),
    () => stair(source),
    () => discrete(source),
  ];
  const type = source.number('type');
  if (readers[type]) return readers[type]();
  const hint =
    'It may be a limited Gaussian, limited Rayleigh or log-normal. Choose another in SEAMCAT, and write the one that you mean in the workspace.';
  context.gaps.lack(source, `a reader for the distribution of type ${type} in ${holder.path}`, hint);
  return 1;
}

/** As {@link readLaw}, for a child that not every release writes. */
export function readLawOr(absent: number, parent: Element, tag: string, context: Context, bounds?: Bounds): Law {
  const holder = parent.optional(tag);
  return holder ? readLaw(holder, context, bounds) : absent;
}

/** Points close enough that the straight lines between them are within 0.1 % in probability. */
function tabulated(law: Extract<Law, { rayleigh: unknown } | { polarDistance: unknown }>): Point[] {
  return Array.from({ length: TABLE_STEPS + 1 }, (_, i): Point => {
    const share = i / TABLE_STEPS;
    if ('polarDistance' in law) return [share * law.polarDistance, share ** 2];
    const scales = 5 * share;
    const value = law.rayleigh.min + scales * RAYLEIGH_SCALE * law.rayleigh.sd;
    return [value, share === 1 ? 1 : 1 - Math.exp(-(scales ** 2) / 2)];
  });
}

/** The first and last value that a discrete law takes. */
function gridEnds({ from, to, step, shift = 0 }: Extract<Law, { discrete: unknown }>['discrete']): [number, number] {
  const values = Math.floor((to - from) / step + 1e-9) + (shift === 0 ? 1 : 0);
  return [from + shift, from + shift + (values - 1) * step];
}

/** The law of `−x`. */
export function negated(law: Law): Law {
  if (typeof law === 'number') return -law;
  if ('uniform' in law) return { uniform: [-law.uniform[1], -law.uniform[0]] };
  if ('polarAngle' in law) return law;
  if ('gaussian' in law) {
    const { mean, sd, min, max } = law.gaussian;
    return { gaussian: { mean: -mean, sd, min: max && -max, max: min && -min } };
  }
  if ('discrete' in law) {
    const [first, last] = gridEnds(law.discrete);
    return { discrete: { from: -last, to: -first, step: law.discrete.step } };
  }
  if ('stair' in law) {
    return { stair: law.stair.map(([value], i): Point => [-value, 1 - (law.stair[i - 1]?.[1] ?? 0)]).reverse() };
  }
  const points = 'cdf' in law ? law.cdf : tabulated(law);
  return { cdf: points.map(([value, below]): Point => [-value, 1 - below]).reverse() };
}

/** The law of an azimuth's opposite direction. */
export function turnedRound(law: Law): Law {
  const turn = ([angleDeg, below]: Point): Point => [angleDeg + 180, below];
  if (typeof law === 'number') return (law + 180) % 360;
  if ('uniform' in law) return { uniform: [law.uniform[0] + 180, law.uniform[1] + 180] };
  if ('polarAngle' in law) return { uniform: [180 - law.polarAngle, 180 + law.polarAngle] };
  if ('gaussian' in law) return { gaussian: { ...law.gaussian, mean: law.gaussian.mean + 180 } };
  if ('rayleigh' in law) return { rayleigh: { ...law.rayleigh, min: law.rayleigh.min + 180 } };
  if ('discrete' in law) {
    return { discrete: { ...law.discrete, from: law.discrete.from + 180, to: law.discrete.to + 180 } };
  }
  if ('stair' in law) return { stair: law.stair.map(turn) };
  return { cdf: ('cdf' in law ? law.cdf : tabulated(law)).map(turn) };
}

/** Of the law before any cut. */
export function medianOf(law: Law): number {
  if (typeof law === 'number') return law;
  if ('uniform' in law) return (law.uniform[0] + law.uniform[1]) / 2;
  if ('polarAngle' in law) return 0;
  if ('gaussian' in law) return law.gaussian.mean;
  if ('discrete' in law) return medianOf({ uniform: gridEnds(law.discrete) });
  if ('stair' in law) return law.stair.find(([, below]) => below >= 0.5)![0];
  const points = 'cdf' in law ? law.cdf : tabulated(law);
  return lookUp({ x: points.map(([, below]) => below), y: points.map(([value]) => value) }, 0.5);
}

/** One number for an input that SEAMCAT draws and Guardband does not. */
export function fixedAt(law: Law, what: string, at: Element, { notes }: Context): number {
  const median = medianOf(law);
  if (typeof law !== 'number')
    notes.add('changed', at, `${what} is not drawn, but held at its median, ${tidy(median)}.`);
  return median;
}

/** As a workspace spells it. */
export function written(law: Law, unit: string): Value {
  const value = (number: number | undefined): Value => (number === undefined ? undefined : quantity(number, unit));
  const spread = (number: number): Value => quantity(number, unit === 'dBm' ? 'dB' : unit);
  const table = (points: readonly Point[]): Value => points.map(([x, below]) => [value(x), tidy(below)]);
  if (typeof law === 'number') return value(law);
  if ('uniform' in law) return { uniform: law.uniform.map(value) };
  if ('polarAngle' in law) return { polarAngle: value(law.polarAngle) };
  if ('rayleigh' in law) return { rayleigh: { min: value(law.rayleigh.min), sd: spread(law.rayleigh.sd) } };
  if ('stair' in law) return { stair: table(law.stair) };
  if ('cdf' in law) return { cdf: table(law.cdf) };
  if ('gaussian' in law) {
    const { mean, sd, min, max } = law.gaussian;
    return { gaussian: { mean: value(mean), sd: spread(sd), min: value(min), max: value(max) } };
  }
  if ('discrete' in law) {
    const { from, to, step, shift } = law.discrete;
    return {
      discrete: { from: value(from), to: value(to), step: spread(step), shift: shift ? spread(shift) : undefined },
    };
  }
  return ['km', 'm', ''].includes(unit) ? { polarDistance: value(law.polarDistance) } : { cdf: table(tabulated(law)) };
}

/** As {@link written}, but nothing for a constant 0. */
export function writtenUnlessZero(law: Law, unit: string): Value {
  return law === 0 ? undefined : written(law, unit);
}
