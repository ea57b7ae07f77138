import type { Column } from '../api/column.js';
import type { CompilingGraph, Program, Sink } from '../columns/program.js';
import type { Plan } from './plan.js';

/** Gives the values of columns. It keeps its last program, since an export asks for the same ones again and again. */
export function evaluator(graph: CompilingGraph): Plan['evaluate'] {
  let last: { key: string; program: Program } | undefined;
  let target = { firstEvent: 0, arrays: [] as Float64Array[] };
  const sinkOf = (column: Column, index: number): Sink => ({
    inputs: [column],
    consume([values], { firstEvent, events }) {
      const { width } = column;
      target.arrays[index]!.set(values!.subarray(0, events * width), (firstEvent - target.firstEvent) * width);
    },
  });
  return (columns, firstEvent, events) => {
    const key = columns.map(({ id }) => id).join();
    if (last?.key !== key) last = { key, program: graph.compile(columns.map(sinkOf)) };
    target = { firstEvent, arrays: columns.map(({ width }) => new Float64Array(events * width)) };
    last.program.run(firstEvent, events);
    return target.arrays;
  };
}
