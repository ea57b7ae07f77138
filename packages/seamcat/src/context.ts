import type { Gaps } from './gaps.js';
import type { Notes } from './notes.js';

/** Where each part of the importer records what it could not simply carry over. */
export interface Context {
  readonly notes: Notes;
  readonly gaps: Gaps;
}
