// The polynomials here and in the neighbouring files are least-squares fits of the relative error at Chebyshev nodes.
import { add, all, cubic, mul, mulAdd, pick, sub } from './lanes';

const TWO_TO_52: f64 = 4503599627370496;
const ONE_BITS: i64 = 0x3ff << 52;
const ROOT_HALF_BITS: i64 = 0x3fe6a09e << 32;

/** For normal, positive, finite `x`. `bias` is the exponent field of the number that counts as 1. */
function plainLn(x: v128, bias: v128): v128 {
  // x = 2^k m, with m between √½ and √2.
  const field = i64x2.shr_u(i64x2.add(x, i64x2.splat(ONE_BITS - ROOT_HALF_BITS)), 52);
  const k = sub(v128.or(field, all(TWO_TO_52)), bias);
  const m = i64x2.sub(i64x2.add(x, i64x2.splat(ONE_BITS)), i64x2.shl(field, 52));
  // ln m = 2 artanh s.
  const s = f64x2.div(sub(m, all(1)), add(m, all(1)));
  const z = mul(s, s);
  const rest = cubic(z, mul(z, z), 0.6666666524571287, 0.4000038499276517, 0.285350326023467, 0.2361668948788842);
  return mulAdd(k, all(Math.LN2), mul(s, mulAdd(rest, z, all(2.0000000000083746))));
}

export function ln(x: v128): v128 {
  const plain = v128.and(f64x2.ge(x, all(f64.MIN_NORMAL_VALUE)), f64x2.le(x, all(f64.MAX_VALUE)));
  if (i64x2.bitmask(plain) === 3) return plainLn(x, all(TWO_TO_52 + 1023));

  const scaled = pick(plain, x, mul(x, all(TWO_TO_52)));
  const finite = plainLn(scaled, pick(plain, all(TWO_TO_52 + 1023), all(TWO_TO_52 + 1023 + 52)));
  const positive = pick(f64x2.eq(x, all(Infinity)), x, finite);
  return pick(f64x2.gt(x, all(0)), positive, pick(f64x2.eq(x, all(0)), all(-Infinity), all(NaN)));
}

/** Adding this rounds to a whole number, and leaves it in the lowest bits. */
const ROUNDER: f64 = 1.5 * TWO_TO_52;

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
  const plain = f64x2.le(f64x2.abs(x), all(1000));
  if (i64x2.bitmask(plain) === 3) return plainExp2(x);

  const above = f64x2.gt(x, all(0));
  const near = sub(f64x2.pmin(f64x2.pmax(x, all(-1100)), all(1100)), pick(above, all(128), all(-128)));
  const factor = pick(above, i64x2.splat(ONE_BITS + ((<i64>128) << 52)), i64x2.splat(ONE_BITS - ((<i64>128) << 52)));
  const power = mul(plainExp2(pick(plain, x, near)), pick(plain, all(1), factor));
  return v128.or(power, f64x2.ne(x, x));
}
