import type { Batch } from '../api/column.js';
import { Arena, assignBuffers, batchSize } from './layout.js';
import { FIRST_FREE_ADDRESS, Machine, STEP_BYTES, type Step } from './machine.js';
import type { Program } from './program.js';
import { ownerOf, readsOf, schedule, type Feed, type Task } from './schedule.js';
import { keyOf, plain, varies, widthOf, type Kernel, type Node, type Term } from './term.js';

/** Kernel steps that run in one call, and the stage or sink that follows them. */
interface Stretch {
  readonly first: number;
  readonly end: number;
  readonly call: (batch: Batch) => void;
}

/** Where everything that the tasks touch lies in memory. */
class Placement {
  readonly events: number;
  private readonly arena = new Arena(FIRST_FREE_ADDRESS);
  private readonly buffers: Map<Node, number>;
  private readonly fixed = new Map<string, number>();
  private readonly fills: ((buffer: ArrayBuffer) => void)[] = [];

  constructor(tasks: readonly Task[]) {
    this.events = batchSize(tasks);
    this.buffers = assignBuffers(tasks, this.events, this.arena);
  }

  allocate(bytes: number, fill?: (buffer: ArrayBuffer, address: number) => void): number {
    const address = this.arena.allocate(bytes);
    if (fill) this.fills.push((buffer) => fill(buffer, address));
    return address;
  }

  /** The address of a term's node. A list or a constant is written out once, for so many events. */
  addressOf(term: Term, events = this.events): number {
    if (varies(term)) return this.buffers.get(ownerOf(term.node!))!;
    const key = `${keyOf(term.node ? plain(term.node) : term)} ${events}`;
    if (!this.fixed.has(key)) {
      const values = term.node?.values ?? [term.offset];
      const address = this.allocate(values.length * events * 8, (buffer, start) => {
        const copies = new Float64Array(buffer, start, values.length * events);
        for (let event = 0; event < events; event++) copies.set(values, event * values.length);
      });
      this.fixed.set(key, address);
    }
    return this.fixed.get(key)!;
  }

  /** A machine with room for all that was placed, and with what is fixed filled in. */
  build(): Machine {
    const machine = new Machine(this.arena.end);
    for (const fill of this.fills) fill(machine.buffer);
    return machine;
  }
}

function stepOf(node: Node, placement: Placement): Step {
  const { op, width, operands, data, size = 0, low = 0, high = 0 } = node;
  const sharedList = op === 'take' && !varies(operands[0]!);
  const copyData = (buffer: ArrayBuffer, address: number): void =>
    new Uint8Array(buffer, address).set(new Uint8Array(data!.buffer, data!.byteOffset, data!.byteLength));
  return {
    kernel: op as Kernel,
    width,
    output: placement.addressOf(plain(node)),
    data: data ? placement.allocate(data.byteLength, copyData) : 0,
    inputStride: sharedList || !operands[0] ? 0 : widthOf(operands[0]),
    size,
    low,
    high,
    operands: operands.map((term, i) => ({
      address: term.node && placement.addressOf(term, sharedList && i === 0 ? 1 : undefined),
      scale: term.scale,
      offset: term.offset,
    })),
  };
}

function isKernel(task: Task): task is Node {
  return !('sink' in task) && !task.call;
}

/** The program that computes what the feeds need. */
export function compile(feeds: readonly Feed[]): Program {
  const tasks = schedule(feeds);
  const placement = new Placement(tasks);
  const kernels = tasks.filter(isKernel);
  const steps = kernels.map((node) => stepOf(node, placement));
  const code = placement.allocate(steps.length * STEP_BYTES);
  for (const task of tasks) if (!isKernel(task)) for (const term of readsOf(task)) placement.addressOf(term);

  const machine = placement.build();
  steps.forEach((step, i) => machine.writeStep(code + i * STEP_BYTES, step));
  const view = (term: Term): Float64Array =>
    new Float64Array(machine.buffer, placement.addressOf(term), widthOf(term) * placement.events);

  const callOf = (task: Task): Stretch['call'] => {
    const inputs = readsOf(task).map(view);
    if ('sink' in task) return (batch) => task.sink.consume(inputs, batch);
    const { stage, outputs } = task.call!;
    const outputViews = outputs.map((node) => view(plain(node)));
    return (batch) => stage.compute(inputs, outputViews, batch);
  };

  const stretches: Stretch[] = [];
  let end = code;
  for (const task of tasks) {
    if (isKernel(task)) end += STEP_BYTES;
    else stretches.push({ first: stretches.at(-1)?.end ?? code, end, call: callOf(task) });
  }

  return runner(machine, stretches, placement.events, (address, firstEvent) => {
    const guard = kernels[(address - code) / STEP_BYTES]!;
    const values = view(plain(guard));
    const index = values.findIndex((value) => !Number.isFinite(value));
    return guard.fail!(values[index]!, firstEvent + Math.floor(index / guard.width));
  });
}

function runner(
  { execute }: Machine,
  stretches: readonly Stretch[],
  batchEvents: number,
  trip: (address: number, firstEvent: number) => never,
): Program {
  const batch = { firstEvent: 0, events: 0 };
  return {
    run(firstEvent, events) {
      for (let next = firstEvent, count; next < firstEvent + events; next += count) {
        count = Math.min(batchEvents - (next % batchEvents), firstEvent + events - next);
        batch.firstEvent = next;
        batch.events = count;
        for (let i = 0; i < stretches.length; i++) {
          const { first, end, call } = stretches[i]!;
          const tripped = first === end ? 0 : execute(first, end, next, count);
          if (tripped !== 0) trip(tripped, next);
          call(batch);
        }
      }
    },
  };
}
