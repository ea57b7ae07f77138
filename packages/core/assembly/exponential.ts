// The polynomials here and in the neighbouring files are least-squares fits of the relative error at Chebyshev nodes.
// A `fillPlain` loop has no branches. It returns false if it met an odd value, and the general form then does the batch.
import { add, all, cubic, mul, mulAdd, pick, sub } from './lanes';
import { operand, outputEnd, Step } from './step';

const TWO_TO_52: f64 = 4503599627370496;
const BIAS: f64 = TWO_TO_52 + 1023;
const ONE_BITS: i64 = 0x3ff << 52;
const ROOT_HALF_BITS: i64 = 0x3fe6a09e << 32;

/** The exponent field of 2^k, where x = 2^k m with m between √½ and √2. */
function exponentField(x: v128): v128 {
  return i64x2.shr_u(i64x2.add(x, i64x2.splat(ONE_BITS - ROOT_HALF_BITS)), 52);
}

/** The s for which ln m = 2 artanh s. */
function ratio(x: v128): v128 {
  const m = i64x2.sub(i64x2.add(x, all(1)), i64x2.shl(exponentField(x), 52));
  return f64x2.div(sub(m, all(1)), add(m, all(1)));
}

/** For normal, positive, finite `x`. `bias` is the exponent field of the number that counts as 1. */
function lnFromRatio(x: v128, s: v128, bias: v128): v128 {
  const k = sub(v128.or(exponentField(x), all(TWO_TO_52)), bias);
  const z = mul(s, s);
  const rest = cubic(z, mul(z, z), 0.6666666524571287, 0.4000038499276517, 0.285350326023467, 0.2361668948788842);
  return mulAdd(k, all(Math.LN2), mul(s, mulAdd(rest, z, all(2.0000000000083746))));
}

function isPlain(x: v128): v128 {
  return v128.and(f64x2.ge(x, all(f64.MIN_NORMAL_VALUE)), f64x2.le(x, all(f64.MAX_VALUE)));
}

export function ln(x: v128): v128 {
  const plain = isPlain(x);
  if (i64x2.bitmask(plain) === 3) return lnFromRatio(x, ratio(x), all(BIAS));

  const scaled = mul(x, pick(plain, all(1), all(TWO_TO_52)));
  const finite = lnFromRatio(scaled, ratio(scaled), pick(plain, all(BIAS), all(BIAS + 52)));
  const positive = pick(f64x2.eq(x, all(Infinity)), x, finite);
  return pick(f64x2.gt(x, all(0)), positive, pick(f64x2.eq(x, all(0)), all(-Infinity), all(NaN)));
}

/** Two short loops, whose turns the processor overlaps better than those of one long loop. */
export function fillPlainLn(step: Step, events: u32): bool {
  const input = operand(step, 0);
  const scale = all(input.scale);
  const offset = all(input.offset);
  const toInput = input.address - step.output;
  const end = outputEnd(step, events);
  let plain = i64x2.splat(-1);
  let at = step.output;
  do {
    const first = mulAdd(v128.load(at + toInput), scale, offset);
    const second = mulAdd(v128.load(at + toInput, 16), scale, offset);
    v128.store(at, ratio(first));
    v128.store(at, ratio(second), 16);
    plain = v128.and(plain, v128.and(isPlain(first), isPlain(second)));
  } while ((at += 32) < end);
  if (i64x2.bitmask(plain) !== 3) return false;

  at = step.output;
  do {
    v128.store(at, lnFromRatio(mulAdd(v128.load(at + toInput), scale, offset), v128.load(at), all(BIAS)));
    v128.store(at, lnFromRatio(mulAdd(v128.load(at + toInput, 16), scale, offset), v128.load(at, 16), all(BIAS)), 16);
  } while ((at += 32) < end);
  return true;
}

/** Adding this rounds to a whole number, and leaves it in the lowest bits. */
const ROUNDER: f64 = 1.5 * TWO_TO_52;
const LARGEST_PLAIN_POWER: f64 = 1000;

/** For results that are normal numbers. */
function plainExp2(x: v128): v128 {
  const rounded = add(x, all(ROUNDER));
  const r = sub(x, sub(rounded, all(ROUNDER)));
  const r2 = mul(r, r);
  const low = cubic(r, r2, 0.6931471805465887, 0.2402265069773642, 0.0555041093910126, 0.009618128695329834);
  const high = cubic(r, r2, 1.3333452255383364e-3, 1.540377519632319e-4, 1.5309693158684353e-5, 1.3188824029932322e-6);
  return i64x2.add(mulAdd(mulAdd(high, mul(r2, r2), low), r, all(1)), i64x2.shl(rounded, 52));
}

export function exp2(x: v128): v128 {
  const plain = f64x2.le(f64x2.abs(x), all(LARGEST_PLAIN_POWER));
  const above = f64x2.gt(x, all(0));
  const near = sub(f64x2.pmin(f64x2.pmax(x, all(-1100)), all(1100)), pick(above, all(128), all(-128)));
  const factor = pick(above, i64x2.splat(ONE_BITS + ((<i64>128) << 52)), i64x2.splat(ONE_BITS - ((<i64>128) << 52)));
  const power = mul(plainExp2(pick(plain, x, near)), pick(plain, all(1), factor));
  return v128.or(power, f64x2.ne(x, x));
}

export function fillPlainExp2(step: Step, events: u32): bool {
  const input = operand(step, 0);
  const scale = all(input.scale);
  const offset = all(input.offset);
  const toInput = input.address - step.output;
  const end = outputEnd(step, events);
  let plain = i64x2.splat(-1);
  let at = step.output;
  do {
    const x = mulAdd(v128.load(at + toInput), scale, offset);
    v128.store(at, plainExp2(x));
    plain = v128.and(plain, f64x2.le(f64x2.abs(x), all(LARGEST_PLAIN_POWER)));
  } while ((at += 16) < end);
  return i64x2.bitmask(plain) === 3;
}
