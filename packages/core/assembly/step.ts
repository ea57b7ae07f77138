// The records that src/columns/machine.ts writes. Every buffer has room for its values rounded up to a whole stride.

/** The bytes that an elementwise loop handles in one turn: four vectors of two values. */
export const STRIDE: usize = 64;
export const STEP_BYTES: usize = 112;

/** Stands for `scale · value + offset`. A constant has an `advance` of 0, so it reads the same zeros in every turn. */
@unmanaged
export class Operand {
  address: usize;
  advance: usize;
  scale: f64;
  offset: f64;
}

/** One call of a kernel. Its three operands follow it. */
@unmanaged
export class Step {
  kernel: u32;
  width: u32;
  output: usize;
  /** The kernel's own table, if it has one. */
  data: usize;
  /** The slots that one event takes up in the first operand: 0 for a list that all events share. */
  inputStride: u32;
  /** A run's length, a repeat count or a number of slots. */
  size: u32;
  low: f64;
  high: f64;
}

export function operand(step: Step, index: usize): Operand {
  return changetype<Operand>(changetype<usize>(step) + offsetof<Step>() + index * offsetof<Operand>());
}

export function outputEnd(step: Step, events: u32): usize {
  return step.output + step.width * events * 8;
}
