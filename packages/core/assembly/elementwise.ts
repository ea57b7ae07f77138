// The loops over whole buffers. Each is inlined into its kernels with a fixed operation, so no branch on it remains.
import { atan2Deg, cosDeg, sinDeg, wrapDeg } from './angles';
import { exp2, ln } from './exponential';
import { add, all, mul, mulAdd, pick } from './lanes';
import { operand, outputEnd, Step, STRIDE } from './step';

export const enum Unary {
  Copy,
  Abs,
  Floor,
  Square,
  Sqrt,
  Clamp,
  Ln,
  Exp2,
  Sin,
  Cos,
  Wrap,
}

export const enum Binary {
  Add,
  Multiply,
  Divide,
  Min,
  Max,
  Atan2,
  Less,
  AtMost,
  Equal,
}

function unary(op: Unary, x: v128, low: v128, high: v128): v128 {
  if (op === Unary.Abs) return f64x2.abs(x);
  if (op === Unary.Floor) return f64x2.floor(x);
  if (op === Unary.Square) return mul(x, x);
  if (op === Unary.Sqrt) return f64x2.sqrt(x);
  if (op === Unary.Clamp) return f64x2.pmin(f64x2.pmax(x, low), high);
  if (op === Unary.Ln) return ln(x);
  if (op === Unary.Exp2) return exp2(x);
  if (op === Unary.Sin) return sinDeg(x);
  if (op === Unary.Cos) return cosDeg(x);
  if (op === Unary.Wrap) return wrapDeg(x);
  return x;
}

function binary(op: Binary, a: v128, b: v128): v128 {
  if (op === Binary.Add) return add(a, b);
  if (op === Binary.Multiply) return mul(a, b);
  if (op === Binary.Divide) return f64x2.div(a, b);
  // pmin and pmax keep a NaN of their first argument, and a mask of ones is a NaN.
  if (op === Binary.Min) return v128.or(f64x2.pmin(a, b), f64x2.ne(b, b));
  if (op === Binary.Max) return v128.or(f64x2.pmax(a, b), f64x2.ne(b, b));
  if (op === Binary.Atan2) return atan2Deg(a, b);
  return v128.and(holds(op, a, b), all(1));
}

function holds(op: Binary, a: v128, b: v128): v128 {
  if (op === Binary.Less) return f64x2.lt(a, b);
  return op === Binary.AtMost ? f64x2.le(a, b) : f64x2.eq(a, b);
}

export function mapUnary(step: Step, events: u32, op: Unary): void {
  const x = operand(step, 0);
  const scale = all(x.scale);
  const offset = all(x.offset);
  const low = all(step.low);
  const high = all(step.high);
  const end = outputEnd(step, events);
  for (let at = step.output, from = x.address; at < end; at += STRIDE, from += STRIDE) {
    v128.store(at, unary(op, mulAdd(v128.load(from), scale, offset), low, high));
    v128.store(at, unary(op, mulAdd(v128.load(from, 16), scale, offset), low, high), 16);
    v128.store(at, unary(op, mulAdd(v128.load(from, 32), scale, offset), low, high), 32);
    v128.store(at, unary(op, mulAdd(v128.load(from, 48), scale, offset), low, high), 48);
  }
}

export function mapBinary(step: Step, events: u32, op: Binary): void {
  const a = operand(step, 0);
  const b = operand(step, 1);
  const aScale = all(a.scale);
  const aOffset = all(a.offset);
  const aAdvance = a.advance;
  const bScale = all(b.scale);
  const bOffset = all(b.offset);
  const bAdvance = b.advance;
  const end = outputEnd(step, events);
  for (let at = step.output, p = a.address, q = b.address; at < end; at += STRIDE, p += aAdvance, q += bAdvance) {
    v128.store(at, binary(op, mulAdd(v128.load(p), aScale, aOffset), mulAdd(v128.load(q), bScale, bOffset)));
    v128.store(
      at,
      binary(op, mulAdd(v128.load(p, 16), aScale, aOffset), mulAdd(v128.load(q, 16), bScale, bOffset)),
      16,
    );
    v128.store(
      at,
      binary(op, mulAdd(v128.load(p, 32), aScale, aOffset), mulAdd(v128.load(q, 32), bScale, bOffset)),
      32,
    );
    v128.store(
      at,
      binary(op, mulAdd(v128.load(p, 48), aScale, aOffset), mulAdd(v128.load(q, 48), bScale, bOffset)),
      48,
    );
  }
}

/** The second operand where the first is at most `high`, and the third elsewhere. */
export function mapSelect(step: Step, events: u32): void {
  const x = operand(step, 0);
  const a = operand(step, 1);
  const b = operand(step, 2);
  const limit = all(step.high);
  const xScale = all(x.scale);
  const xOffset = all(x.offset);
  const xAdvance = x.advance / 4;
  const aScale = all(a.scale);
  const aOffset = all(a.offset);
  const aAdvance = a.advance / 4;
  const bScale = all(b.scale);
  const bOffset = all(b.offset);
  const bAdvance = b.advance / 4;
  const end = outputEnd(step, events);
  for (let at = step.output, o = x.address, p = a.address, q = b.address; at < end; at += 16) {
    const below = f64x2.le(mulAdd(v128.load(o), xScale, xOffset), limit);
    v128.store(at, pick(below, mulAdd(v128.load(p), aScale, aOffset), mulAdd(v128.load(q), bScale, bOffset)));
    o += xAdvance;
    p += aAdvance;
    q += bAdvance;
  }
}

export function allFinite(step: Step, events: u32): bool {
  const end = outputEnd(step, events);
  const zero = all(0);
  let at = step.output;
  // Zero times a finite value is a zero, and times any other is NaN, whose bits survive the merging.
  let merged = zero;
  for (; at + 32 <= end; at += 32) {
    merged = v128.or(merged, v128.or(mul(v128.load(at), zero), mul(v128.load(at, 16), zero)));
  }
  for (; at < end; at += 8) merged = v128.or(merged, mul(v128.load64_splat(at), zero));
  return !v128.any_true(f64x2.ne(merged, zero));
}
