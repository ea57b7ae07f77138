// The layout of `data` is described in src/columns/table.ts.
import { all, mulAdd, pair, sub } from './lanes';
import { operand, outputEnd, Step } from './step';

const PIECE_BYTES: usize = 32;

/** The address of the piece that holds `x`. Most cells hold at most one corner, which needs no branch. */
function pieceAt(x: f64, cell: usize, pieces: usize): usize {
  let piece = pieces + load<u32>(cell) * PIECE_BYTES;
  piece += <usize>(load<f64>(piece, 24) <= x) * PIECE_BYTES;
  if (load<f64>(piece, 24) <= x) {
    let first = load<u32>(cell);
    for (let last = load<u32>(cell, 4); first < last;) {
      const middle = (first + last + 1) >> 1;
      const reached = load<f64>(pieces + middle * PIECE_BYTES) <= x;
      first = select(middle, first, reached);
      last = select(last, middle - 1, reached);
    }
    piece = pieces + first * PIECE_BYTES;
  }
  return piece;
}

/** Where a piece ends, or infinity if the table has no such piece. */
function endOf(step: Step, piece: u32): v128 {
  return v128.load64_splat(step.data + 8 + min(piece, step.size - 1) * PIECE_BYTES, 24);
}

function fill(step: Step, events: u32, short: bool): void {
  const input = operand(step, 0);
  const scale = all(input.scale);
  const offset = all(input.offset);
  const low = all(step.low);
  const high = all(step.high);
  const cellsPerUnit = v128.load64_splat(step.data);
  const pieces = step.data + 8;
  const cells = pieces + step.size * PIECE_BYTES;
  const first = endOf(step, 0);
  const second = endOf(step, 1);
  const third = endOf(step, 2);
  const fourth = endOf(step, 3);
  const toInput = input.address - step.output;
  const end = outputEnd(step, events);
  let at = step.output;
  do {
    const x = f64x2.pmin(f64x2.pmax(mulAdd(v128.load(at + toInput), scale, offset), low), high);
    let a: usize, b: usize;
    if (short) {
      // Each corner that is passed counts -1.
      const early = i32x4.add(f64x2.ge(x, first), f64x2.ge(x, second));
      const passed = i32x4.add(early, i32x4.add(f64x2.ge(x, third), f64x2.ge(x, fourth)));
      a = pieces - i32x4.extract_lane(passed, 0) * PIECE_BYTES;
      b = pieces - i32x4.extract_lane(passed, 2) * PIECE_BYTES;
    } else {
      // With `low` first, a NaN goes to cell 0. Adding 2^52 leaves the nearest whole number in the lowest bits.
      const cell = mulAdd(sub(f64x2.pmax(low, x), low), cellsPerUnit, all(4503599627370496));
      a = pieceAt(f64x2.extract_lane(x, 0), cells + i32x4.extract_lane(cell, 0) * 4, pieces);
      b = pieceAt(f64x2.extract_lane(x, 1), cells + i32x4.extract_lane(cell, 2) * 4, pieces);
    }
    v128.store(at, mulAdd(pair(a + 16, b + 16), sub(x, pair(a, b)), pair(a + 8, b + 8)));
  } while ((at += 16) < end);
}

export function fillFromTable(step: Step, events: u32): void {
  if (step.size <= 5) fill(step, events, true);
  else fill(step, events, false);
}
