// The loops over whole buffers. Each is inlined into its kernels with a fixed operation, so no branch on it remains.
// Hot loops test at their end: only then does V8 keep their constants out of the loop.
import { atan2Deg, foldedForCosine, foldedForSine, wrapDeg } from './angles';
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
  FoldForSine,
  FoldForCosine,
  Wrap,
  Ln,
  Exp2,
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
  if (op === Unary.FoldForSine) return foldedForSine(x);
  if (op === Unary.FoldForCosine) return foldedForCosine(x);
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

function read(address: usize, scale: v128, offset: v128): v128 {
  return mulAdd(v128.load(address), scale, offset);
}

/** Only the cheap operations are worth four to a turn. */
export function mapUnary(step: Step, events: u32, op: Unary): void {
  const x = operand(step, 0);
  const scale = all(x.scale);
  const offset = all(x.offset);
  const low = all(step.low);
  const high = all(step.high);
  const toInput = x.address - step.output;
  const end = outputEnd(step, events);
  let at = step.output;
  do {
    const from = at + toInput;
    v128.store(at, unary(op, read(from, scale, offset), low, high));
    if (op < Unary.Ln) {
      v128.store(at, unary(op, mulAdd(v128.load(from, 16), scale, offset), low, high), 16);
      v128.store(at, unary(op, mulAdd(v128.load(from, 32), scale, offset), low, high), 32);
      v128.store(at, unary(op, mulAdd(v128.load(from, 48), scale, offset), low, high), 48);
    }
  } while ((at += op < Unary.Ln ? STRIDE : 16) < end);
}

export function mapBinary(step: Step, events: u32, op: Binary): void {
  const a = operand(step, 0);
  const b = operand(step, 1);
  const turn: usize = op === Binary.Atan2 ? 16 : STRIDE;
  const aScale = all(a.scale);
  const aOffset = all(a.offset);
  const aAdvance = a.advance / (STRIDE / turn);
  const bScale = all(b.scale);
  const bOffset = all(b.offset);
  const bAdvance = b.advance / (STRIDE / turn);
  const end = outputEnd(step, events);
  let at = step.output;
  let p = a.address;
  let q = b.address;
  do {
    v128.store(at, binary(op, read(p, aScale, aOffset), read(q, bScale, bOffset)));
    if (turn === STRIDE) {
      const second = binary(op, mulAdd(v128.load(p, 16), aScale, aOffset), mulAdd(v128.load(q, 16), bScale, bOffset));
      const third = binary(op, mulAdd(v128.load(p, 32), aScale, aOffset), mulAdd(v128.load(q, 32), bScale, bOffset));
      const fourth = binary(op, mulAdd(v128.load(p, 48), aScale, aOffset), mulAdd(v128.load(q, 48), bScale, bOffset));
      v128.store(at, second, 16);
      v128.store(at, third, 32);
      v128.store(at, fourth, 48);
    }
    p += aAdvance;
    q += bAdvance;
  } while ((at += turn) < end);
}

/** The second operand where the first is at most `high`, and the third elsewhere. */
export function mapSelect(step: Step, events: u32): void {
  const ofNumbers = operand(step, 1).advance === 0 && operand(step, 2).advance === 0;
  if (ofNumbers) selectBetween(step, events, false);
  else selectBetween(step, events, true);
}

function side(address: usize, scale: v128, offset: v128, reads: bool): v128 {
  return reads ? read(address, scale, offset) : offset;
}

function selectBetween(step: Step, events: u32, reads: bool): void {
  const x = operand(step, 0);
  const a = operand(step, 1);
  const b = operand(step, 2);
  const limit = all(step.high);
  const xScale = all(x.scale);
  const xOffset = all(x.offset);
  const aScale = all(a.scale);
  const aOffset = all(a.offset);
  const aAdvance = a.advance / 2;
  const bScale = all(b.scale);
  const bOffset = all(b.offset);
  const bAdvance = b.advance / 2;
  const end = outputEnd(step, events);
  let at = step.output;
  let o = x.address;
  let p = a.address;
  let q = b.address;
  do {
    const first = f64x2.le(read(o, xScale, xOffset), limit);
    v128.store(at, pick(first, side(p, aScale, aOffset, reads), side(q, bScale, bOffset, reads)));
    const second = f64x2.le(mulAdd(v128.load(o, 16), xScale, xOffset), limit);
    v128.store(at, pick(second, side(p + 16, aScale, aOffset, reads), side(q + 16, bScale, bOffset, reads)), 16);
    p += aAdvance;
    q += bAdvance;
    o += 32;
  } while ((at += 32) < end);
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
