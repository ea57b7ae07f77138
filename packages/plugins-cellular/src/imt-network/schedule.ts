import type { Services } from '@guardband/core/plugin';
import { listOf } from './columns.js';
import type { Parameters } from './parameters.js';

/** How a channel is cut into slots, one for each user of a cell. Only equal slots of different cells interfere. */
export interface Schedule {
  /** In the whole channel. */
  readonly blocks: number;
  readonly blocksPerUser: number;
  readonly slotMHz: number;
  /** Of each slot's centre from the channel's. */
  readonly offsetsMHz: readonly number[];
}

const GUARD_PERCENT = 10;
/** Keeps a quotient such as 9 MHz over 180 kHz from being rounded down to 49. */
const SLACK = 1e-9;

/** `M = ⌊(1 − guard) B / B_RB⌋` blocks, `n = ⌊M / K⌋` for each of K users, in slots packed about the centre. */
export function schedule(parameters: Parameters, services: Services): Schedule {
  const { perCell } = parameters.users;
  const { width, perUser } = parameters.resourceBlocks;
  const blocks = blocksInChannel(parameters, services);
  const blocksPerUser = perUser ?? Math.max(1, Math.floor(blocks / perCell));
  if (blocksPerUser * perCell > blocks) {
    services.refuse(`The users of a cell need ${blocksPerUser * perCell} resource blocks, and it has ${blocks}.`, {
      parameter: perUser === undefined ? 'users.perCell' : 'resourceBlocks.perUser',
      hint: 'Serve fewer users, give each fewer blocks, or check bandwidth and resourceBlocks.width.',
    });
  }
  const slotMHz = blocksPerUser * width;
  return {
    blocks,
    blocksPerUser,
    slotMHz,
    offsetsMHz: listOf(perCell, (slot) => slotMHz * (slot - (perCell - 1) / 2)),
  };
}

function blocksInChannel(
  { bandwidth, resourceBlocks: { width, guard, count } }: Parameters,
  services: Services,
): number {
  const fitting = (percent: number): number => Math.floor(((1 - percent / 100) * bandwidth) / width + SLACK);
  if (count === undefined) return fitting(guard ?? GUARD_PERCENT);
  const parameter = 'resourceBlocks.count';
  if (guard !== undefined) services.refuse('Give count or guard, not both.', { parameter });
  if (count > fitting(0)) {
    services.refuse(`${count} resource blocks of ${width} MHz do not fit in ${bandwidth} MHz.`, {
      parameter,
      hint: `Give at most ${fitting(0)}, or check bandwidth and resourceBlocks.width.`,
    });
  }
  return count;
}
