// Kernels that move values between slots. They read their first operand as it is, without scale or offset.
import { pair } from './lanes';
import { operand, outputEnd, Step } from './step';

/** `data` holds a slot number for each slot of the result. */
export function gatherSlots(step: Step, events: u32): void {
  const end = outputEnd(step, events);
  const inputBytes = step.inputStride * 8;
  const slots = step.data;
  const slotsEnd = slots + step.width * 4;
  for (let at = step.output, from = operand(step, 0).address; at < end; from += inputBytes) {
    for (let slot = slots; slot < slotsEnd; slot += 4, at += 8) store<u64>(at, load<u64>(from + load<u32>(slot) * 8));
  }
}

/** The second operand names one of `size` slots. Any other number gives NaN. */
export function takeSlots(step: Step, events: u32): void {
  const slots = operand(step, 1);
  const scale = slots.scale;
  const offset = slots.offset;
  const size = <f64>step.size;
  const end = outputEnd(step, events);
  const eventBytes = step.width * 8;
  const inputBytes = step.inputStride * 8;
  for (let at = step.output, from = operand(step, 0).address, next = slots.address; at < end; from += inputBytes) {
    for (const eventEnd = at + eventBytes; at < eventEnd; at += 8, next += 8) {
      const slot = load<f64>(next) * scale + offset;
      store<f64>(at, slot >= 0 && slot < size && floor(slot) === slot ? load<f64>(from + <i32>slot * 8) : NaN);
    }
  }
}

/** Writes whole vectors, so up to three values beyond each run: the next run, or the buffer's slack, takes them. */
export function repeatSlots(step: Step, events: u32): void {
  const end = outputEnd(step, events);
  const runBytes = step.size * 8;
  for (let run = step.output, from = operand(step, 0).address; run < end; from += 8) {
    const value = v128.load64_splat(from);
    let at = run;
    run += runBytes;
    do {
      v128.store(at, value);
      v128.store(at, value, 16);
    } while ((at += 32) < run);
  }
}

/** Reduces each run of `size` values to its sum or its largest. Two runs share a vector, each in its own order. */
export function reduceSlots(step: Step, events: u32, largest: bool): void {
  const end = outputEnd(step, events);
  const runBytes = step.size * 8;
  for (let at = step.output, from = operand(step, 0).address; at < end; at += 16, from += runBytes) {
    const toSecond = at + 8 < end ? runBytes : 0;
    const runEnd = from + runBytes;
    let result = pair(from, from + toSecond);
    for (from += 8; from < runEnd; from += 8) {
      const next = pair(from, from + toSecond);
      result = largest ? v128.or(f64x2.pmax(result, next), f64x2.ne(next, next)) : f64x2.add(result, next);
    }
    v128.store(at, result);
  }
}
