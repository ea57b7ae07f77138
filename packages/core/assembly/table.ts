// The layout of `data` is described in src/columns/table.ts.
import { operand, outputEnd, Step } from './step';

const PIECE_BYTES: usize = 24;

export function fillFromTable(step: Step, events: u32): void {
  const input = operand(step, 0);
  const scale = input.scale;
  const offset = input.offset;
  const low = step.low;
  const high = step.high;
  const cellsPerUnit = load<f64>(step.data);
  const pieces = step.data + 8;
  const cells = pieces + step.size * PIECE_BYTES;
  const end = outputEnd(step, events);
  for (let at = step.output, from = input.address; at < end; at += 8, from += 8) {
    const given = load<f64>(from) * scale + offset;
    if (isNaN(given)) {
      store<f64>(at, given);
      continue;
    }
    const x = given < low ? low : given > high ? high : given;
    const cell = cells + <i32>((x - low) * cellsPerUnit) * 4;
    let first = load<u32>(cell);
    for (let last = load<u32>(cell, 4); first < last;) {
      const middle = (first + last + 1) >> 1;
      const reached = load<f64>(pieces + middle * PIECE_BYTES) <= x;
      first = select(middle, first, reached);
      last = select(last, middle - 1, reached);
    }
    const piece = pieces + first * PIECE_BYTES;
    store<f64>(at, load<f64>(piece, 8) + load<f64>(piece, 16) * (x - load<f64>(piece)));
  }
}
