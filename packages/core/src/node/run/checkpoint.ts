import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../errors.js';
import type { Shard } from '../../run/shards.js';
import { differences, type Identity } from './identity.js';
import type { PackedStudy } from './packed-study.js';
import { readSavedRun, savedRunName, writeSavedRun, type SavedRun } from './saved-run.js';
import { checkWritable, removeLeftovers } from './whole-file.js';

/** Where a run keeps its checkpoint, and what to do with one that is already there. */
export interface CheckpointOptions {
  readonly folder: string;
  /** Go on from it. If there is none, the run starts from the beginning. */
  readonly resume?: boolean;
  /** Start again and replace it. */
  readonly overwrite?: boolean;
}

/** What changes from one checkpoint of a run to the next. */
export type RunState = Pick<SavedRun, 'goal' | 'effort' | 'harvest' | 'result'>;

const INTERVAL_MS = 2000;
/** A slow disk makes checkpoints rarer, so that they take no more than this share of the time. */
const TIME_SHARE = 0.02;

/** The checkpoint of one run. Opening it refuses all that would make saving fail or mix two studies. */
export class Checkpoint {
  readonly file: string;
  /** What the run goes on from. */
  readonly earlier: SavedRun | undefined;
  readonly #fixed: Pick<SavedRun, 'identity' | 'source' | 'shard'>;
  #overwrite: boolean;
  #dueMs = performance.now() + INTERVAL_MS;

  constructor(
    { identity, source }: PackedStudy,
    { folder, resume = false, overwrite = false }: CheckpointOptions,
    shard?: Shard,
  ) {
    this.file = join(folder, savedRunName(shard));
    this.#fixed = { identity, source, shard };
    this.#overwrite = overwrite || resume;
    const exists = existsSync(this.file);
    if (exists && !this.#overwrite) {
      const hint = 'Add --resume to go on from it or --overwrite to start again, or choose another folder.';
      throw new InputError({ file: this.file, message: 'An earlier run is saved here.', hint });
    }
    this.earlier = exists && resume ? this.#read(identity) : undefined;
    checkWritable(this.file, { overwrite: true });
    if (this.#overwrite) removeLeftovers(this.file);
  }

  /** Whether it is time to save again. */
  get due(): boolean {
    return performance.now() >= this.#dueMs;
  }

  /** It asks for the state itself, since reading the figures is part of the time that saving takes. */
  save(state: () => RunState): void {
    const start = performance.now();
    writeSavedRun(this.file, { ...this.#fixed, ...state() }, { overwrite: this.#overwrite });
    this.#overwrite = true;
    this.#dueMs = start + Math.max(INTERVAL_MS, (performance.now() - start) / TIME_SHARE);
  }

  #read(identity: Identity): SavedRun {
    const earlier = readSavedRun(this.file, 'checkpoint');
    const changes = differences(earlier.identity, identity);
    if (changes.length === 0) return earlier;
    throw new InputError({
      file: this.file,
      message: `Cannot resume, because the study has changed: ${changes.join('; ')}.`,
      hint:
        'Undo the change (for more events, use --events), or start again with --overwrite or in another folder. ' +
        '"guardband report" on this file shows what it holds.',
    });
  }
}
