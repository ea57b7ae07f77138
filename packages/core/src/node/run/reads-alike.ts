import type { Plan } from '../../engine/plan.js';
import { outcomeOf } from '../../run/conduct.js';
import type { SavedRun } from './saved-run.js';

/** Allows for the last bits of `Math`, which differ between versions of Node. */
const TOLERANCE = 1e-9;

/** Whether `now` holds all that `saved` does. It may hold more, since a release may add keys to a result. */
function holds(now: unknown, saved: unknown): boolean {
  if (typeof saved === 'number' && typeof now === 'number') return Math.abs(now - saved) <= TOLERANCE * Math.abs(saved);
  if (typeof saved !== 'object' || typeof now !== 'object' || !saved || !now) return now === saved;
  return Object.entries(saved).every(([key, inner]) => holds((now as Record<string, unknown>)[key], inner));
}

/**
 * Whether a plan finds in a saved run's sums the figures and warnings that were saved with them. The sums carry no
 * names, so this is the proof that a plan made by other software takes each for what it is.
 */
export function readsAlike(plan: Plan, saved: SavedRun): boolean {
  if (!saved.result) return true;
  try {
    const { cases, warnings } = outcomeOf(plan, saved)!;
    const warned = saved.result.warnings.every(({ code }) => warnings.some((warning) => warning.code === code));
    return warned && holds(JSON.parse(JSON.stringify(cases)), saved.result.cases);
  } catch {
    // The plan asks for sums that are not there.
    return false;
  }
}
