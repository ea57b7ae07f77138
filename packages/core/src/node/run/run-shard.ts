import type { Plan } from '../../engine/plan.js';
import { InputError } from '../../errors.js';
import type { EventRange } from '../../run/executor.js';
import { eventsIn, Ledger } from '../../run/ledger.js';
import { shardRange, type Shard } from '../../run/shards.js';
import { Checkpoint, type CheckpointOptions } from './checkpoint.js';
import { goalOf } from './goal.js';
import { packStudy } from './packed-study.js';
import { sit, type ComputeOptions } from './sitting.js';

/** How to run one shard of a study. */
export interface ShardOptions extends ComputeOptions {
  readonly shard: Shard;
  /** The shard's file is its checkpoint. */
  readonly checkpoint: CheckpointOptions;
}

/** How far a shard came. */
export interface ShardRun {
  readonly shard: Shard;
  readonly file: string;
  /** The events that fall to it. */
  readonly range: EventRange;
  readonly eventsDone: number;
  /** True when it was stopped before all its events were in. */
  readonly partial: boolean;
}

/** Runs one part of a study's events into a file, for {@link mergeShards}. */
export async function runShard(plan: Plan, options: ShardOptions): Promise<ShardRun> {
  const { shard } = options;
  // Refuses a shard that does not exist before a folder is made for it.
  shardRange(shard, plan.study.events);
  const checkpoint = new Checkpoint(packStudy(plan.study), options.checkpoint, shard);
  const { file, earlier } = checkpoint;
  const goal = goalOf(plan.study, {}, earlier?.goal);
  if (earlier && earlier.goal.events !== goal.events) {
    throw new InputError({
      file,
      message: `Cannot resume: this shard was cut from ${earlier.goal.events} events, not ${goal.events}.`,
      hint: 'Merge the shards with --out, then resume that folder with more events.',
    });
  }
  const range = shardRange(shard, goal.events);
  const ledger = new Ledger(range.firstEvent, earlier?.harvest);
  if (options.checkpoint.resume) options.onResume?.(eventsIn(ledger.harvest));
  await sit({ plan, goal, ledger, checkpoint }, options, async (conductor) => {
    await conductor.fill(range.events);
    return undefined;
  });
  const eventsDone = eventsIn(ledger.harvest);
  return { shard, file, range, eventsDone, partial: eventsDone < range.events };
}
