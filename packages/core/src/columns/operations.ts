/** Each elementwise kernel's plain form, which folds constants, and its bounds. */
import { RADIANS_PER_DEGREE } from '../math/angles.js';
import { inverseNormal } from '../math/normal.js';
import { corners, enclosed, isFinite, isUnbounded, loose, moved, padded, reachesZero, rising } from './facts.js';
import type { Elementwise, Facts, Settings } from './term.js';

interface Operation {
  value(a: number, b: number, c: number, settings: Settings): number;
  facts(a: Facts, b: Facts, c: Facts, settings: Settings): Facts;
}

/** A tail that needs a probability below this is out of any run's reach. */
const OUT_OF_REACH = 1e-15;
/** Beyond this, a double no longer says where in its turn an angle lies, and the kernels give NaN. */
const LARGEST_ANGLE_DEG = 1e15;

const plus = (a: number, b: number): number => a + b;
const times = (a: number, b: number): number => a * b;
const over = (a: number, b: number): number => a / b;
const exp2 = (x: number): number => 2 ** x;

function wrapDeg(angleDeg: number): number {
  const rest = Math.abs(angleDeg) > LARGEST_ANGLE_DEG ? NaN : angleDeg % 360;
  return rest >= 180 ? rest - 360 : rest < -180 ? rest + 360 : rest;
}

function sinDeg(angleDeg: number): number {
  const wrapped = wrapDeg(angleDeg);
  return Math.sin(Math.max(Math.min(wrapped, 180 - wrapped), -180 - wrapped) * RADIANS_PER_DEGREE);
}

function magnitude(x: Facts): Facts {
  if (x.min >= 0) return x;
  if (x.max <= 0) return moved(x, 0 - x.max, -x.min);
  return moved(x.dense ? x : loose(x), 0, Math.max(-x.min, x.max));
}

function roundDown(x: Facts): Facts {
  const [min, max] = [Math.floor(x.min), Math.floor(x.max)];
  // An end next to a whole number may be approached without its floor ever being drawn.
  const tight = x.tight && x.max - max > 1e-9 && min + 1 - x.min > 1e-9;
  return { ...x, min, max, tight, dense: false };
}

function exponential(x: Facts): Facts {
  const { min, max } = padded(rising(exp2, x));
  const [low, high] = [Math.max(0, Math.min(min, Number.MAX_VALUE) - Number.MIN_VALUE), max + Number.MIN_VALUE];
  return moved(x, x.min >= 0 ? Math.max(low, 1) : low, x.max <= 0 ? Math.min(high, 1) : high);
}

function quotient(a: Facts, b: Facts): Facts {
  const undefinedInside = reachesZero(a) && reachesZero(b);
  if (b.min >= 0 || b.max < 0) return corners(over, a, b, undefinedInside);
  return enclosed(-Infinity, Infinity, undefinedInside || !isFinite(a) || b.maybeNaN);
}

/** A sine or cosine that has its crest at `crestDeg`. */
function wave(crestDeg: number, value: (angleDeg: number) => number): Operation {
  return {
    value,
    facts(x) {
      if (Math.max(-x.min, x.max) > LARGEST_ANGLE_DEG) return enclosed(-1, 1, true);
      const passes = (angleDeg: number): boolean => Math.ceil((x.min - angleDeg) / 360) <= (x.max - angleDeg) / 360;
      const ends = [value(x.min), value(x.max)];
      const { min, max } = padded(enclosed(Math.min(...ends), Math.max(...ends), false));
      const [low, high] = [passes(crestDeg + 180) ? -1 : Math.max(min, -1), passes(crestDeg) ? 1 : Math.min(max, 1)];
      return moved(x.dense ? x : loose(x), low, high);
    },
  };
}

function bearing(y: Facts, x: Facts): Facts {
  const widestDeg = x.min >= 0 ? 90 : 180;
  return enclosed(y.min >= 0 ? 0 : -widestDeg, y.max <= 0 && x.min >= 0 ? 0 : widestDeg, y.maybeNaN || x.maybeNaN);
}

function comparison(holds: (a: number, b: number) => boolean): Operation {
  return {
    value: (a, b) => Number(holds(a, b)),
    facts: (a, b) =>
      enclosed(Number(holds(a.max, b.min) && !a.maybeNaN && !b.maybeNaN), Number(holds(a.min, b.max)), false),
  };
}

export const OPERATIONS: Record<Elementwise, Operation> = {
  copy: { value: (x) => x, facts: (x) => x },
  magnitude: { value: Math.abs, facts: magnitude },
  roundDown: { value: Math.floor, facts: roundDown },
  square: { value: (x) => x * x, facts: (x) => rising((size) => size * size, magnitude(x)) },
  root: { value: Math.sqrt, facts: (x) => rising(Math.sqrt, x, 0) },
  clamp: {
    value: (x, _b, _c, { low, high }) => Math.min(Math.max(x, low!), high!),
    facts: (x, _b, _c, { low, high }) => rising((end) => Math.min(Math.max(end, low!), high!), x),
  },
  ln: {
    value: Math.log,
    facts: (x) => padded(rising(Math.log, x.min < OUT_OF_REACH * x.max && x.dense ? loose(x) : x, 0)),
  },
  exp2: { value: exp2, facts: exponential },
  sinDeg: wave(90, sinDeg),
  cosDeg: wave(0, (x) => sinDeg(90 - Math.abs(wrapDeg(x)))),
  wrapDeg: {
    value: wrapDeg,
    facts(x) {
      if (Math.max(-x.min, x.max) > LARGEST_ANGLE_DEG) return enclosed(-180, 180, true);
      return moved(x.dense && x.max - x.min > 360 - 1e-9 ? x : loose(x), -180, 180 - 2 ** -45);
    },
  },
  inverseNormal: {
    value: inverseNormal,
    facts: (p) => padded(rising(inverseNormal, Math.min(p.min, 1 - p.max) < OUT_OF_REACH ? loose(p) : p, 0, 1)),
  },
  plus: { value: plus, facts: (a, b) => corners(plus, a, b) },
  times: {
    value: times,
    facts: (a, b) => corners(times, a, b, (reachesZero(a) && isUnbounded(b)) || (reachesZero(b) && isUnbounded(a))),
  },
  over: { value: over, facts: quotient },
  lesser: { value: (a, b) => Math.min(a, b), facts: (a, b) => corners(Math.min, a, b) },
  greater: { value: (a, b) => Math.max(a, b), facts: (a, b) => corners(Math.max, a, b) },
  atan2Deg: { value: (y, x) => Math.atan2(y, x) / RADIANS_PER_DEGREE, facts: bearing },
  lessThan: comparison((a, b) => a < b),
  atMost: comparison((a, b) => a <= b),
  equals: {
    value: (a, b) => Number(a === b),
    facts: (a, b) => enclosed(0, Number(a.min <= b.max && b.min <= a.max), false),
  },
  choose: {
    value: (x, a, b, { high }) => (x <= high! ? a : b),
    facts: (_x, a, b) => enclosed(Math.min(a.min, b.min), Math.max(a.max, b.max), a.maybeNaN || b.maybeNaN),
  },
};
