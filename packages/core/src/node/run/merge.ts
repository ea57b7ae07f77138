import { InputError } from '../../errors.js';
import { summaryOf } from '../../run/ledger.js';
import { buildResult } from '../../run/record.js';
import type { Study, StudySource } from '../../study.js';
import { Checkpoint, type CheckpointOptions } from './checkpoint.js';
import { differences, identityOf } from './identity.js';
import { readShards } from './read-shards.js';
import type { Run } from './run-study.js';
import { VERSION } from './version.js';

/** How to merge shards. */
export interface MergeOptions {
  /** Makes the study again from the files that the shards carry. */
  readonly open: (source: StudySource) => Study | Promise<Study>;
  /** Saves the merged run, so that it can be resumed to more events. */
  readonly checkpoint?: Omit<CheckpointOptions, 'resume'>;
}

function refuse(changes: readonly string[]): never {
  throw new InputError({
    message: `The shards cannot be merged here, where ${changes.join('; ')}.`,
    hint: 'Merge them with the Guardband and the plugins that made them.',
  });
}

/** The run that the shards in some folders add up to. It refuses missing, repeated, unfinished and foreign shards. */
export async function mergeShards(paths: readonly string[], { open, checkpoint }: MergeOptions): Promise<Run> {
  const { identity, source, goal, effort, harvest } = readShards(paths);
  if (identity.version !== VERSION) refuse(differences(identity, { ...identity, version: VERSION }));
  const study = await open(source);
  const changes = differences(identity, identityOf(study));
  if (changes.length > 0) refuse(changes);
  const { createPlan } = await import('../../engine/create-plan.js');
  const plan = await createPlan(study);
  const outcome = plan.read(summaryOf(harvest)!);
  if (checkpoint) new Checkpoint(study, checkpoint).save({ goal, effort, harvest });
  const run = { version: VERSION, ...effort, events: goal.events, partial: false };
  return { result: buildResult(study, outcome, run), plan, outcome };
}
