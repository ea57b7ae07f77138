import type { Column, Graph } from '../api/column.js';
import type { CompilingGraph } from './program.js';

/** The values of each column, event after event. */
export function valuesOf(columns: readonly Column[], events = 1, firstEvent = 0): number[][] {
  const values = columns.map((): number[] => []);
  const sinks = columns.map((column, i) => ({
    inputs: [column],
    consume([data]: readonly Float64Array[], batch: { events: number }) {
      for (let k = 0; k < batch.events * column.width; k++) values[i]!.push(data![k]!);
    },
  }));
  (columns[0]!.graph as CompilingGraph).compile(sinks).run(firstEvent, events);
  return values;
}

/** A column that holds `values` in turn, and of which the graph knows nothing, so that the kernels do the work. */
export function opaque(graph: Graph, values: readonly number[], width = 1): Column {
  return graph.stage({
    key: values,
    inputs: [graph.eventNumber()],
    widths: [width],
    compute(_inputs, [output], { firstEvent, events }) {
      for (let k = 0; k < events * width; k++) output![k] = values[firstEvent * width + k]!;
    },
  })[0]!;
}
