import type { CaseResult } from '@guardband/core';
import type { Grid } from './grid.js';

/** A table under its heading. One with an empty table is not printed. */
export type Section = readonly [heading: string, table: string];

/** One system's results across the cases of a study. */
export class Subject<Found> {
  /** From each case that has the system. */
  readonly all: readonly Found[];

  constructor(
    readonly name: string,
    readonly grid: Grid,
    cases: readonly CaseResult[],
    readonly pick: (of: CaseResult) => Found | undefined,
  ) {
    this.all = cases.map(pick).filter((found) => found !== undefined);
  }

  /** The keys that a part of the results has in any case, in the order in which they first appear. */
  keys<Key extends string>(part: (found: Found) => Partial<Record<Key, unknown>> | undefined): Key[] {
    return [...new Set(this.all.flatMap((found) => Object.keys(part(found) ?? {}) as Key[]))];
  }
}
