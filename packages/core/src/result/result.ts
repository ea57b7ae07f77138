import type { Kind } from '../api/manifest.js';
import type { Estimate, Json, Statistics } from '../api/metric.js';
import type { Criteria, Criterion, Mechanism } from '../api/radio.js';
import type { Warning } from '../errors.js';
import type { Axis, Overrides, SweepValue } from '../study.js';

/** The version of the result's format that this release writes. */
export const RESULT_FORMAT = 1;

/** Estimates by criterion, then by mechanism. */
export type Probabilities = { readonly [C in Criterion]?: { readonly [M in Mechanism]?: Estimate } };

/** What one `interference` entry does to its victim, judged by the victim's first criterion. */
export interface InterfererResult {
  /** The entry's name or, without one, its system's. */
  readonly name: string;
  readonly from: string;
  /** Its mean part of the interfering power in the harmed events; `null` if there are none. */
  readonly share: number | null;
  /** The probability of interference if it were the only entry. */
  readonly alone: Estimate;
  /** The share of each of its sites, when they are listed by name. */
  readonly sites?: readonly { readonly name: string; readonly share: number | null }[];
}

/** Results about one system. */
export interface SystemResult {
  readonly signals: { readonly [name: string]: Statistics };
  /** Single figures, as fractions, such as a network's throughput loss. */
  readonly estimates?: { readonly [name: string]: Estimate };
}

/** What happens to one victim. Its signals are `dRSS`, `iRSS.MECHANISM` and each criterion's ratio. */
export interface VictimResult extends SystemResult {
  readonly events: number;
  /** The denominator of the probabilities. A victim with many receivers counts each of them in each event. */
  readonly eligible: number;
  readonly criteria: Criteria;
  readonly probability: Probabilities;
  /** This variant's probabilities less those of the first variant, with paired intervals. */
  readonly difference?: { readonly from: string; readonly probability: Probabilities };
  readonly interferers: readonly InterfererResult[];
  /** The eligible event that is worst by the first criterion, counted from 0. */
  readonly worstEvent: number | null;
  /** By the id of the metric. */
  readonly metrics?: { readonly [id: string]: Json };
}

/** One variant at one point of the sweep. It is the same for the same workspace, seed and version. */
export interface CaseResult {
  readonly variant: string;
  readonly sweep: { readonly [path: string]: SweepValue };
  readonly victims: { readonly [name: string]: VictimResult };
  /** What interfering systems report about themselves. */
  readonly systems?: { readonly [name: string]: SystemResult };
}

/** A model that a run used. */
export interface ModelRecord {
  readonly kind: Kind;
  readonly id: string;
  readonly title: string;
  readonly source: string;
  readonly package: string;
  readonly version: string;
}

/** What was run, in enough detail to run it again. */
export interface StudyRecord {
  readonly name: string;
  readonly description?: string;
  readonly seed: number;
  readonly axes: readonly Axis[];
  readonly models: readonly ModelRecord[];
  /** The workspace's key in `files`. */
  readonly workspace: string;
  /** The text of the workspace and of every file that it reads. */
  readonly files: { readonly [path: string]: string };
  readonly overrides: Overrides;
}

/** How a run went. Unlike the cases, this differs from run to run. */
export interface RunRecord {
  /** Of Guardband. */
  readonly version: string;
  /** ISO 8601. */
  readonly started: string;
  readonly seconds: number;
  readonly host: string;
  readonly threads: number;
  /** For each case. */
  readonly events: number;
  /** True when the run was stopped before all its events were in. */
  readonly partial: boolean;
  /** The relative precision that was asked for, and whether every probability reached it. */
  readonly precision?: { readonly target: number; readonly reached: boolean };
}

/** What `--json` prints and `result.json` holds. */
export interface Result {
  readonly format: typeof RESULT_FORMAT;
  readonly run: RunRecord;
  readonly study: StudyRecord;
  readonly warnings: readonly Warning[];
  readonly cases: readonly CaseResult[];
  /** Maps, patterns, masks and distribution curves, which `@guardband/report` adds so that it can draw them later. */
  readonly figures?: Json;
}
