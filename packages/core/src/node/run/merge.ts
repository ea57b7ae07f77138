import { RESULT_FORMAT, type Result } from '../../result/result.js';
import { outcomeOf } from '../../run/conduct.js';
import type { PluginOptions } from '../open/discover.js';
import { Checkpoint, type CheckpointOptions } from './checkpoint.js';
import { otherSoftware, reopenStudy } from './packed-study.js';
import { readShards } from './read-shards.js';
import { readsAlike } from './reads-alike.js';
import type { Run } from './run-study.js';
import { readSavedRun } from './saved-run.js';

/** How to merge shards. They carry their workspace, and the study is made again from that. */
export interface MergeOptions extends PluginOptions {
  /** Saves the merged run, so that it can be resumed to more events. */
  readonly checkpoint?: Omit<CheckpointOptions, 'resume'>;
}

/**
 * The run that the shards in some folders add up to. It refuses missing, repeated, unfinished and foreign shards.
 * Shards from other versions than those at hand give only a result, since a plan made here would draw other events.
 */
export async function mergeShards(
  paths: readonly string[],
  { checkpoint, ...plugins }: MergeOptions = {},
): Promise<Run | Pick<Run, 'result'>> {
  const shards = readShards(paths);
  const { identity, goal, effort, harvest, files, record } = shards;
  const { study, changes } = reopenStudy(shards, plugins);
  const { createPlan } = await import('../../engine/create-plan.js');
  const plan = study && (await createPlan(study));
  const sameSoftware = changes.length === 0;
  if (!plan || !(sameSoftware || files.every((file) => readsAlike(plan, readSavedRun(file, 'shard'))))) {
    throw otherSoftware(changes, '"guardband report" on the file of a shard shows its own figures.');
  }
  const outcome = outcomeOf(plan, shards)!;
  const run = { version: identity.version, ...effort, events: goal.events, partial: false };
  const result: Result = {
    format: RESULT_FORMAT,
    run,
    study: record,
    warnings: outcome.warnings,
    cases: outcome.cases,
  };
  if (checkpoint) new Checkpoint(shards, checkpoint).save(() => ({ goal, effort, harvest, result }));
  return sameSoftware ? { result, plan, outcome } : { result };
}
