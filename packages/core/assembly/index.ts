// The column kernels. Each fills the output of one step for a batch of events, and has the name of its operation.
import { finishSines } from './angles';
import { allFinite, Binary, mapBinary, mapSelect, mapUnary, Unary } from './elementwise';
import { fillPlainExp2, fillPlainLn } from './exponential';
import { fillNormal } from './normal';
import { fillUniform } from './random';
import { gatherSlots, reduceSlots, repeatSlots, takeSlots } from './slots';
import { Step, STEP_BYTES } from './step';
import { fillFromTable } from './table';

let batchStart: f64 = 0;
let tripped = false;

/** Runs the steps from `first` up to `end`. Returns the address of a guard that tripped, or 0. */
export function execute(first: usize, end: usize, firstEvent: f64, events: u32): usize {
  batchStart = firstEvent;
  tripped = false;
  for (let at = first; at < end; at += STEP_BYTES) {
    const step = changetype<Step>(at);
    // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- the kernel's return type
    call_indirect<void>(step.kernel, step, events);
    if (tripped) return at;
  }
  return 0;
}

export function eventNumber(step: Step, events: u32): void {
  for (let event: u32 = 0; event < events; event++) store<f64>(step.output + event * 8, batchStart + event);
}

export function guard(step: Step, events: u32): void {
  tripped = !allFinite(step, events);
}

export function uniform(step: Step, events: u32): void {
  fillUniform(step, events, batchStart);
}

export function inverseNormal(step: Step, events: u32): void {
  fillNormal(step, events);
}

export function lookUp(step: Step, events: u32): void {
  fillFromTable(step, events);
}

export function choose(step: Step, events: u32): void {
  mapSelect(step, events);
}

export function gather(step: Step, events: u32): void {
  gatherSlots(step, events);
}

export function take(step: Step, events: u32): void {
  takeSlots(step, events);
}

export function repeat(step: Step, events: u32): void {
  repeatSlots(step, events);
}

export function sum(step: Step, events: u32): void {
  reduceSlots(step, events, false);
}

export function largest(step: Step, events: u32): void {
  reduceSlots(step, events, true);
}

export function copy(step: Step, events: u32): void {
  mapUnary(step, events, Unary.Copy);
}

export function magnitude(step: Step, events: u32): void {
  mapUnary(step, events, Unary.Abs);
}

export function roundDown(step: Step, events: u32): void {
  mapUnary(step, events, Unary.Floor);
}

export function square(step: Step, events: u32): void {
  mapUnary(step, events, Unary.Square);
}

export function root(step: Step, events: u32): void {
  mapUnary(step, events, Unary.Sqrt);
}

export function clamp(step: Step, events: u32): void {
  mapUnary(step, events, Unary.Clamp);
}

export function ln(step: Step, events: u32): void {
  if (!fillPlainLn(step, events)) mapUnary(step, events, Unary.Ln);
}

export function exp2(step: Step, events: u32): void {
  if (!fillPlainExp2(step, events)) mapUnary(step, events, Unary.Exp2);
}

export function sinDeg(step: Step, events: u32): void {
  mapUnary(step, events, Unary.FoldForSine);
  finishSines(step, events);
}

export function cosDeg(step: Step, events: u32): void {
  mapUnary(step, events, Unary.FoldForCosine);
  finishSines(step, events);
}

export function wrapDeg(step: Step, events: u32): void {
  mapUnary(step, events, Unary.Wrap);
}

export function plus(step: Step, events: u32): void {
  mapBinary(step, events, Binary.Add);
}

export function times(step: Step, events: u32): void {
  mapBinary(step, events, Binary.Multiply);
}

export function over(step: Step, events: u32): void {
  mapBinary(step, events, Binary.Divide);
}

export function lesser(step: Step, events: u32): void {
  mapBinary(step, events, Binary.Min);
}

export function greater(step: Step, events: u32): void {
  mapBinary(step, events, Binary.Max);
}

export function atan2Deg(step: Step, events: u32): void {
  mapBinary(step, events, Binary.Atan2);
}

export function lessThan(step: Step, events: u32): void {
  mapBinary(step, events, Binary.Less);
}

export function atMost(step: Step, events: u32): void {
  mapBinary(step, events, Binary.AtMost);
}

export function equals(step: Step, events: u32): void {
  mapBinary(step, events, Binary.Equal);
}
