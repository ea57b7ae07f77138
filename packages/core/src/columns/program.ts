import type { Batch, Column, Graph } from '../api/column.js';

/** Takes the values of some columns, batch after batch, in the order of the events. */
export interface Sink {
  readonly inputs: readonly Column[];
  /** Laid out as for a stage, and valid only during the call. */
  consume(values: readonly Float64Array[], batch: Batch): void;
}

/** The steps that feed some sinks, with their memory laid out. */
export interface Program {
  /** No batch crosses a multiple of {@link BLOCK_EVENTS}, and no value depends on how events are batched. */
  run(firstEvent: number, events: number): void;
}

/** A graph as the engine sees it. */
export interface CompilingGraph extends Graph {
  /**
   * The same values as `column`. Whenever they are computed, the first that is not finite is handed to `fail`, which
   * throws; for a column that does not vary, that happens at once. Guards of one column with one key are one guard.
   */
  guard(column: Column, key: unknown, fail: (value: number, event: number) => never): Column;
  /** Only what the sinks need is computed. Each sink is fed as soon as its inputs are ready, in the order given. */
  compile(sinks: readonly Sink[]): Program;
}

/** Events are summed in blocks of this size, which are the unit of work for threads, shards and checkpoints. */
export const BLOCK_EVENTS = 256;
