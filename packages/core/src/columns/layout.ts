import { BLOCK_EVENTS } from './program.js';
import { ownerOf, readsOf, writesOf, type Task } from './schedule.js';
import { varies, type Node } from './term.js';

/** The most values in one buffer, unless one event has more. A few dozen such buffers fit the nearest caches. */
const BUFFER_VALUES = 2400;
const LINE_BYTES = 64;

/** Hands out addresses. */
export class Arena {
  constructor(public end: number) {}

  /** Whole cache lines, and one to spare: kernels work in whole lines, and may write a little beyond their values. */
  allocate(bytes: number): number {
    const address = this.end;
    this.end += (Math.ceil(bytes / LINE_BYTES) + 1) * LINE_BYTES;
    return address;
  }
}

/** The events in a batch: a power of two, so that batches tile a block. */
export function batchSize(tasks: readonly Task[]): number {
  let widest = 1;
  for (const task of tasks) {
    for (const { width } of writesOf(task)) widest = Math.max(widest, width);
    if ('sink' in task || task.call) {
      for (const { node } of readsOf(task)) widest = Math.max(widest, node?.width ?? 1);
    }
  }
  let events = BLOCK_EVENTS;
  while (events > 1 && events * widest > BUFFER_VALUES) events /= 2;
  return events;
}

/** An address for each node that varies. A buffer is free again after its last reader, and the latest freed goes first. */
export function assignBuffers(tasks: readonly Task[], events: number, arena: Arena): Map<Node, number> {
  const touched = (task: Task): Node[] => [
    ...readsOf(task)
      .filter(varies)
      .map(({ node }) => ownerOf(node!)),
    ...writesOf(task),
  ];
  const lastUse = new Map<Node, Task>();
  for (const task of tasks) for (const node of touched(task)) lastUse.set(node, task);

  const addresses = new Map<Node, number>();
  const freeByWidth = new Map<number, number[]>();
  for (const task of tasks) {
    for (const node of writesOf(task)) {
      addresses.set(node, freeByWidth.get(node.width)?.pop() ?? arena.allocate(node.width * events * 8));
    }
    for (const node of touched(task)) {
      if (lastUse.get(node) !== task) continue;
      lastUse.delete(node);
      if (!freeByWidth.has(node.width)) freeByWidth.set(node.width, []);
      freeByWidth.get(node.width)!.push(addresses.get(node)!);
    }
  }
  return addresses;
}
