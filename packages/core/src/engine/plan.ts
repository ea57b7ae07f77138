import type { Column } from '../api/column.js';
import type { Histogram } from '../api/metric.js';
import type { Criterion, Mechanism } from '../api/radio.js';
import type { Scene, Term } from '../api/scene.js';
import type { Interferer, Victim } from '../api/system.js';
import type { Warning } from '../errors.js';
import type { CaseResult } from '../result/result.js';
import type { Study } from '../study.js';
import type { Summary } from '../tally/summary.js';

/** One `interference` entry at work. Pair columns hold every beam of the interferer for each receiver in turn. */
export interface Coupling {
  readonly name: string;
  readonly from: string;
  readonly interferer: Interferer;
  /** The names of its sites, if they have any. */
  readonly siteNames: readonly string[] | undefined;
  /** Of each pair. */
  readonly distanceKm: Column;
  /** What each pair delivers. */
  readonly pairMw: { readonly unwanted: Column; readonly blocking?: Column };
  /** The budgets that add up to those powers, in dBm. */
  budgets(): { readonly unwanted: readonly Term[]; readonly blocking?: readonly Term[] };
}

/** One victim of one case, as columns. */
export interface VictimPlan {
  readonly name: string;
  readonly scene: Scene;
  readonly victim: Victim;
  readonly couplings: readonly Coupling[];
  /** `dRSS`, `iRSS.MECHANISM`, the overloading margin and each criterion's ratio, for each receiver. */
  readonly signals: { readonly [name: string]: { readonly unit: string; readonly value: Column } };
  readonly eligible: Column;
  /** Rises as things get worse by the first criterion or, without one, with the interference. */
  readonly severityDb: Column;
  /** Whether each receiver is eligible and harmed. */
  readonly harmed: { readonly [C in Criterion]?: { readonly [M in Mechanism]?: Column } };
}

/** What a summary of some events says. */
export interface Outcome {
  readonly cases: readonly CaseResult[];
  /** Those of the workspace, the plan and these events, less the silenced ones. */
  readonly warnings: readonly Warning[];
  /** The full distribution behind a signal of a victim or of an interfering system. */
  histogram(caseIndex: number, role: 'victims' | 'systems', name: string, signal: string): Histogram | undefined;
}

/** A study with its plugins loaded and its columns laid out, ready to simulate any of its events. */
export interface Plan {
  readonly study: Study;
  /** Those known before the run, less the silenced ones. */
  readonly warnings: readonly Warning[];
  /** The victims of each of the study's cases. @internal */
  readonly victims: readonly (readonly VictimPlan[])[];
  /** Simulates all cases from `firstEvent`, a multiple of {@link BLOCK_EVENTS}, for `events` events. */
  simulate(firstEvent: number, events: number): Summary;
  read(summary: Summary): Outcome;
  /** The values of some columns in some events, the same as the run computes; slot `s` of event `e` at `e * width + s`. @internal */
  evaluate(columns: readonly Column[], firstEvent: number, events: number): Float64Array[];
}
