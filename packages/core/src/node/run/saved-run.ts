import type { Goal } from '../../run/conduct.js';
import type { Harvest } from '../../run/ledger.js';
import type { Shard } from '../../run/shards.js';
import type { Result, RunRecord } from '../../result/result.js';
import { sha256 } from './identity.js';
import type { PackedStudy } from './packed-study.js';
import { damaged, readJson, versioned, type FileKind } from './versioned-json.js';
import { writeWhole, type WriteOptions } from './whole-file.js';

/** What a checkpoint holds. A shard's file is the checkpoint of that shard. */
export interface SavedRun extends PackedStudy {
  /** Of the whole run, in a shard too. */
  readonly goal: Goal;
  readonly shard?: Shard;
  readonly effort: Effort;
  /** Bare sums, which only a plan of the study can read. */
  readonly harvest: Harvest;
  /** What the harvest says, which any release can read without a plan. Absent while there is no event. */
  readonly result?: Result;
}

/** What a run has taken so far. */
export type Effort = Pick<RunRecord, 'started' | 'seconds' | 'host' | 'threads'>;

const FORMAT = 1;
const SHARD_FILE = /^shard-\d+-of-\d+\.json$/;

/** The name of a run's checkpoint in its folder. Shards have names of their own, so that they can share a folder. */
export function savedRunName(shard?: Shard): string {
  return shard ? `shard-${shard.index}-of-${shard.count}.json` : 'checkpoint.json';
}

export function isShardName(name: string): boolean {
  return SHARD_FILE.test(name);
}

/** Whether some JSON is meant as a saved run. It may be damaged all the same. */
export function isSavedRun(json: unknown): boolean {
  return typeof json === 'object' && json !== null && 'sha256' in json;
}

export function writeSavedRun(file: string, saved: SavedRun, options: WriteOptions): void {
  const content = JSON.stringify(saved);
  writeWhole(file, `{"format":${FORMAT},"sha256":"${sha256(content)}","content":${content}}\n`, options);
}

export function readSavedRun(file: string, noun: 'checkpoint' | 'shard'): SavedRun {
  const hint = 'Put back a good copy, or run it again with --overwrite in place of --resume.';
  const kind: FileKind = { noun, format: FORMAT, hint };
  const { sha256: checksum, content } = versioned(file, kind, readJson(file, kind));
  if (content === undefined || checksum !== sha256(JSON.stringify(content))) {
    throw damaged(file, kind, 'its checksum does not match');
  }
  return content as SavedRun;
}
