// Short names for arithmetic on two values at once.

export function all(value: f64): v128 {
  return f64x2.splat(value);
}

/** The values at two addresses. */
export function pair(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

/** `a · b + c`, rounded twice, as on every processor. */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}

export function pick(mask: v128, whenSet: v128, whenClear: v128): v128 {
  return v128.bitselect(whenSet, whenClear, mask);
}

/** `value`, negated where `sign` is negative. */
export function signed(value: v128, sign: v128): v128 {
  return v128.xor(value, v128.and(sign, i64x2.splat(i64.MIN_VALUE)));
}

/** `c0 + c1 x + c2 x² + c3 x³`, in two halves that the processor can work on side by side. */
export function cubic(x: v128, x2: v128, c0: f64, c1: f64, c2: f64, c3: f64): v128 {
  return mulAdd(line(x, c2, c3), x2, line(x, c0, c1));
}

/** `c0 + c1 x + c2 x²`. */
export function quadratic(x: v128, x2: v128, c0: f64, c1: f64, c2: f64): v128 {
  return mulAdd(all(c2), x2, line(x, c0, c1));
}

function line(x: v128, c0: f64, c1: f64): v128 {
  return mulAdd(all(c1), x, all(c0));
}
