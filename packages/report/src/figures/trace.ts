import { round } from '../lists.js';
import type { Trace } from './figures.js';

const TOLERANCE_DB = 0.05;

/** A level to a hundredth of a decibel; `null` for no signal. */
export function levelOrNull(db: number): number | null {
  return Number.isFinite(db) ? round(db, 2) : null;
}

/** Levels in decibels as a line with few points, which strays from none of them by more than 0.05 dB. */
export function traceOf(x: readonly number[], db: readonly number[]): Trace {
  const y = db.map(levelOrNull);
  const kept: number[] = [];
  // The slopes from the last kept point that pass close enough to every point since.
  let [low, high] = [-Infinity, Infinity];
  for (let i = 0; i < y.length; i++) {
    const from = kept.at(-1);
    const [start, here, next] = [y[from ?? -1], y[i]!, y[i + 1]];
    if (here === null && start === null && next === null) continue;
    if (from !== undefined && typeof start === 'number' && here !== null && typeof next === 'number') {
      const run = x[i]! - x[from]!;
      low = Math.max(low, (here - TOLERANCE_DB - start) / run);
      high = Math.min(high, (here + TOLERANCE_DB - start) / run);
      const slope = (next - start) / (x[i + 1]! - x[from]!);
      if (slope >= low && slope <= high) continue;
    }
    kept.push(i);
    [low, high] = [-Infinity, Infinity];
  }
  return { x: kept.map((i) => x[i]!), y: kept.map((i) => y[i]!) };
}
