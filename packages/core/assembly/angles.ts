// Angles are in degrees, which lets them be reduced without rounding.
import { add, all, cubic, mul, mulAdd, pick, quadratic, signed, sub } from './lanes';
import { outputEnd, Step } from './step';

/** The same angle within about half a turn of zero, or NaN if a double no longer says where in its turn it lies. */
function reduced(x: v128): v128 {
  const rest = sub(x, mul(f64x2.nearest(mul(x, all(1.0 / 360))), all(360)));
  return v128.or(rest, f64x2.gt(f64x2.abs(x), all(1e15)));
}

export function wrapDeg(x: v128): v128 {
  const r = reduced(x);
  const turn = all(360);
  return add(sub(r, v128.and(f64x2.ge(r, all(180)), turn)), v128.and(f64x2.lt(r, all(-180)), turn));
}

/** For angles up to 90 degrees either way. The fit ends just above 1, so the limits make it exact there. */
function quarterSine(x: v128): v128 {
  const z = mul(x, x);
  const z2 = mul(z, z);
  const low = cubic(z, z2, 0.017453292519942203, -8.860961556888187e-7, 1.3496016208011333e-11, -9.788383168215061e-17);
  const high = quadratic(z, z2, 4.141209181551633e-22, -1.1457857308960608e-27, 2.147615772365093e-33);
  return f64x2.pmax(f64x2.pmin(mul(x, mulAdd(high, mul(z2, z2), low)), all(1)), all(-1));
}

/** The angle within 90 degrees of zero whose sine is the sine of `x`. */
export function foldedForSine(x: v128): v128 {
  const r = reduced(x);
  return f64x2.pmax(f64x2.pmin(r, sub(all(180), r)), sub(all(-180), r));
}

/** The angle within 90 degrees of zero whose sine is the cosine of `x`. */
export function foldedForCosine(x: v128): v128 {
  return sub(all(90), f64x2.abs(reduced(x)));
}

/** Replaces the folded angles in the output by their sines. As a loop of its own, it overlaps better. */
export function finishSines(step: Step, events: u32): void {
  const end = outputEnd(step, events);
  let at = step.output;
  do {
    v128.store(at, quarterSine(v128.load(at)));
    v128.store(at, quarterSine(v128.load(at, 16)), 16);
  } while ((at += 32) < end);
}

/** Brings a length into range, keeping its ratio to the `other`. */
function shrunk(length: v128, other: v128): v128 {
  const finite = v128.andnot(mul(length, all(0.25)), f64x2.eq(other, all(Infinity)));
  return pick(f64x2.eq(length, all(Infinity)), all(1), finite);
}

export function atan2Deg(y: v128, x: v128): v128 {
  let up = f64x2.abs(y);
  let across = f64x2.abs(x);
  const huge = f64x2.gt(add(up, across), all(1e300));
  if (v128.any_true(huge)) {
    const smallUp = shrunk(up, across);
    across = pick(huge, shrunk(across, up), across);
    up = pick(huge, smallUp, up);
  }
  // Each of the two keeps the NaN of its first argument.
  const short = f64x2.pmin(up, across);
  const long = f64x2.pmax(f64x2.pmax(across, up), all(f64.MIN_VALUE));
  // Beyond 22.5 degrees, measure from the diagonal.
  const diagonal = f64x2.gt(short, mul(long, all(Math.SQRT2 - 1)));
  const t = f64x2.div(sub(short, v128.and(diagonal, long)), add(long, v128.and(diagonal, short)));
  const z = mul(t, t);
  const z2 = mul(z, z);
  const low = cubic(z, z2, 57.295779513039406, -19.098593138907297, 11.459151941030358, -8.184924218224944);
  const high = cubic(z, z2, 6.361822648792473, -5.152441725624738, 3.996292046420675, -2.158090851015858);
  const inOctant = mulAdd(t, mulAdd(high, mul(z2, z2), low), v128.and(diagonal, all(45)));
  const inQuadrant = f64x2.abs(sub(v128.and(f64x2.gt(up, across), all(90)), inOctant));
  return signed(f64x2.abs(sub(v128.and(f64x2.lt(x, all(0)), all(180)), inQuadrant)), y);
}
