import { summaryOf } from '../../run/ledger.js';
import { buildResult } from '../../run/record.js';
import type { PluginOptions } from '../open/open-study.js';
import { Checkpoint, type CheckpointOptions } from './checkpoint.js';
import { unpackStudy } from './packed-study.js';
import { readShards } from './read-shards.js';
import type { Run } from './run-study.js';
import { VERSION } from './version.js';

/** How to merge shards. They carry their workspace, and the study is made again from that. */
export interface MergeOptions extends PluginOptions {
  /** Saves the merged run, so that it can be resumed to more events. */
  readonly checkpoint?: Omit<CheckpointOptions, 'resume'>;
}

/** The run that the shards in some folders add up to. It refuses missing, repeated, unfinished and foreign shards. */
export async function mergeShards(
  paths: readonly string[],
  { checkpoint, ...plugins }: MergeOptions = {},
): Promise<Run> {
  const { goal, effort, harvest, ...packed } = readShards(paths);
  const study = unpackStudy(packed, plugins);
  const { createPlan } = await import('../../engine/create-plan.js');
  const plan = await createPlan(study);
  const outcome = plan.read(summaryOf(harvest)!);
  if (checkpoint) new Checkpoint(study, checkpoint).save({ goal, effort, harvest });
  const run = { version: VERSION, ...effort, events: goal.events, partial: false };
  return { result: buildResult(study, outcome, run), plan, outcome };
}
