import type { Sink } from './program.js';
import { varies, type Node, type Term } from './term.js';

/** A sink, with its inputs as they lie in memory. */
export interface Feed {
  readonly sink: Sink;
  readonly inputs: readonly Term[];
}

/** A node to compute, or a sink to feed. */
export type Task = Node | Feed;

export function readsOf(task: Task): readonly Term[] {
  return 'sink' in task ? task.inputs : task.operands;
}

/** The nodes whose memory a task fills. A guard only looks at the memory of its operand. */
export function writesOf(task: Task): readonly Node[] {
  return 'sink' in task || task.op === 'guard' ? [] : (task.call?.outputs ?? [task]);
}

/** The node in whose memory the values of this one lie. */
export function ownerOf(node: Node): Node {
  return node.op === 'guard' ? ownerOf(node.operands[0]!.node!) : node;
}

/** What the feeds need, depth first, so that values are used soon after they are made. */
export function schedule(feeds: readonly Feed[]): Task[] {
  const order: Task[] = [];
  const done = new Set<Task>();
  // A stack of our own, as a recipe may be deeper than the call stack.
  const stack = feeds.map((task): { task: Task; next: number } => ({ task, next: 0 })).reverse();
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const read = readsOf(top.task)[top.next++];
    if (!read) {
      order.push(top.task);
      for (const task of [top.task, ...writesOf(top.task)]) done.add(task);
      stack.pop();
    } else if (varies(read) && !done.has(read.node!)) stack.push({ task: read.node!, next: 0 });
  }
  return order;
}
