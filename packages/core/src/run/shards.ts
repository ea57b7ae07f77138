import { BLOCK_EVENTS } from '../columns/program.js';
import { InputError } from '../errors.js';
import type { EventRange } from './executor.js';

/** One of the equal parts into which a run is cut. */
export interface Shard {
  /** Counted from 1. */
  readonly index: number;
  readonly count: number;
}

/** The events that fall to a shard: whole blocks, so none at all if there are more shards than blocks. */
export function shardRange({ index, count }: Shard, events: number): EventRange {
  if (!Number.isSafeInteger(index) || !Number.isSafeInteger(count) || index < 1 || index > count) {
    throw new InputError({
      message: `There is no shard ${index} of ${count}.`,
      hint: 'Shards are counted from 1: of four, the first is 1/4 and the last 4/4.',
    });
  }
  const blocks = BigInt(Math.ceil(events / BLOCK_EVENTS));
  const edge = (shards: number): number => Number((BigInt(shards) * blocks) / BigInt(count)) * BLOCK_EVENTS;
  return { firstEvent: edge(index - 1), events: Math.min(edge(index), events) - edge(index - 1) };
}
