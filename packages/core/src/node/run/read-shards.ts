import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, type Problem } from '../../errors.js';
import type { StudyRecord } from '../../result/result.js';
import { eventsIn, type Harvest } from '../../run/ledger.js';
import { shardRange, type Shard } from '../../run/shards.js';
import { mergeSummary } from '../../tally/summary.js';
import { differences } from './identity.js';
import { isShardName, readSavedRun, type Effort, type SavedRun } from './saved-run.js';
import { causeOf } from './whole-file.js';

type SavedShard = SavedRun & { readonly shard: Shard; readonly file: string };

function shardFiles(path: string): string[] {
  let files: string[];
  try {
    if (!statSync(path).isDirectory()) return [path];
    files = readdirSync(path).filter(isShardName).sort();
  } catch (error) {
    throw new InputError({ file: path, message: `Cannot read shards here: ${causeOf(error)}.` });
  }
  if (files.length > 0) return files.map((name) => join(path, name));
  const hint = 'Name the folders that "guardband run --shard I/N --out DIR" wrote.';
  throw new InputError({ file: path, message: 'There is no shard in this folder.', hint });
}

function readShard(file: string): SavedShard {
  const { shard, ...saved } = readSavedRun(file, 'shard');
  if (shard) return { ...saved, shard, file };
  const hint = '"guardband report" shows what it holds, and "guardband run --resume" goes on from it.';
  throw new InputError({ file, message: 'This is the checkpoint of a whole run, not a shard.', hint });
}

function foreignness(first: SavedShard, { identity, goal, shard }: SavedShard): string[] {
  return [
    ...differences(first.identity, identity),
    ...(goal.events === first.goal.events ? [] : [`it is cut from ${goal.events} events, not ${first.goal.events}`]),
    ...(shard.count === first.shard.count ? [] : [`it is one of ${shard.count} shards, not ${first.shard.count}`]),
  ];
}

/** Checks a shard against the first and against those seen so far, to which it is added. */
function admit(next: SavedShard, first: SavedShard, seen: Map<number, string>): Problem | undefined {
  const { file, shard, goal, harvest } = next;
  const foreign = foreignness(first, next);
  if (foreign.length > 0) {
    return { file, message: `This shard is from another study than ${first.file}: ${foreign.join('; ')}.` };
  }
  const name = `Shard ${shard.index} of ${shard.count}`;
  if (seen.has(shard.index)) return { file, message: `${name} is repeated: it is also in ${seen.get(shard.index)}.` };
  seen.set(shard.index, file);
  const [done, due] = [eventsIn(harvest), shardRange(shard, goal.events).events];
  if (done === due) return undefined;
  return { file, message: `${name} is unfinished: ${done} of ${due} events.`, hint: 'Run it again with --resume.' };
}

/** The numbers from 1 to `count` that are not among those seen, as in `2, 5-9`. */
function gaps(seen: Iterable<number>, count: number): string[] {
  const edges = [0, ...[...seen].sort((a, b) => a - b), count + 1];
  return edges.slice(1).flatMap((edge, i) => {
    const [from, to] = [edges[i]! + 1, edge - 1];
    return from > to ? [] : [from === to ? `${from}` : `${from}-${to}`];
  });
}

/** Shards ran side by side, so their threads add up and the longest sets the time. */
function totalEffort(efforts: readonly Effort[]): Effort {
  return {
    started: efforts.map(({ started }) => started).sort()[0]!,
    seconds: efforts.reduce((longest, { seconds }) => Math.max(longest, seconds), 0),
    host: [...new Set(efforts.map(({ host }) => host))].sort().join(', '),
    threads: efforts.reduce((sum, { threads }) => sum + threads, 0),
  };
}

/** The checkpoint of a finished run, but for its result. */
export interface AddedShards extends Omit<SavedRun, 'result' | 'shard'> {
  readonly files: readonly string[];
  /** As the software that computed the shards recorded it. */
  readonly record: StudyRecord;
}

/** Adds up the shards in some folders or files, one at a time. */
export function readShards(paths: readonly string[]): AddedShards {
  const seen = new Map<number, string>();
  const problems: Problem[] = [];
  const efforts: Effort[] = [];
  let first: SavedShard | undefined;
  let record: StudyRecord | undefined;
  let harvest: Harvest = {};
  for (const file of paths.flatMap(shardFiles)) {
    const next = readShard(file);
    const problem = admit(next, (first ??= next), seen);
    if (problem) {
      problems.push(problem);
      continue;
    }
    const { whole, tail = harvest.tail } = next.harvest;
    harvest = { whole: whole ? mergeSummary(harvest.whole, whole) : harvest.whole, tail };
    efforts.push(next.effort);
    record ??= next.result?.study;
  }
  if (!first) throw new InputError({ message: 'There are no shards to merge.' });
  const missing = gaps(seen.keys(), first.shard.count);
  if (missing.length > 0) {
    const message = `Missing shards: ${missing.join(', ')} of ${first.shard.count}.`;
    problems.push({ message, hint: 'Run them, or name their folders too.' });
  }
  if (problems.length > 0) throw new InputError(problems);
  const { identity, source, goal } = first;
  return { identity, source, goal, effort: totalEffort(efforts), harvest, files: [...seen.values()], record: record! };
}
