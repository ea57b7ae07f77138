/** The sizes of one network's association. */
export interface Association {
  readonly cells: number;
  /** In the whole network. */
  readonly candidates: number;
  readonly perCell: number;
  readonly marginDb: number;
}

/** One network in one event. */
interface Candidates {
  /** To every cell, for each candidate in turn. */
  readonly lossDb: Float64Array;
  /** Uniform numbers, by which each candidate picks a cell. */
  readonly pick: Float64Array;
  /** Uniform numbers; a cell serves the candidates that have the lowest. */
  readonly rank: Float64Array;
}

/** A slot that no candidate fills. */
export const EMPTY = -1;

/**
 * SEAMCAT Handbook A15.4: each candidate picks at random among the cells within the margin of its lowest loss, and
 * each cell serves a random few of those that picked it. Fills `served` with a candidate for each slot of each cell.
 */
export function associate(sizes: Association, { lossDb, pick, rank }: Candidates, served: Float64Array): void {
  const { cells, candidates, perCell } = sizes;
  served.fill(EMPTY);
  for (let candidate = 0; candidate < candidates; candidate++) {
    const first = pickCell(sizes, lossDb, candidate * cells, pick[candidate]!) * perCell;
    // The cell's slots stay in the order of rank, and whoever is pushed off the end is not served.
    let moving = candidate;
    for (let slot = first; slot < first + perCell && moving !== EMPTY; slot++) {
      const held = served[slot]!;
      if (held !== EMPTY && rank[held]! <= rank[moving]!) continue;
      served[slot] = moving;
      moving = held;
    }
  }
}

function pickCell({ cells, marginDb }: Association, lossDb: Float64Array, start: number, pick: number): number {
  let lowestDb = Infinity;
  for (let cell = 0; cell < cells; cell++) lowestDb = Math.min(lowestDb, lossDb[start + cell]!);
  const limitDb = lowestDb + marginDb;
  let within = 0;
  for (let cell = 0; cell < cells; cell++) if (lossDb[start + cell]! <= limitDb) within++;
  let passed = Math.floor(pick * within);
  let cell = 0;
  while (lossDb[start + cell]! > limitDb || passed-- > 0) cell++;
  return cell;
}
