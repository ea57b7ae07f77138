import type { Distribution } from './api/distribution.js';
import type { ModelChoice, ModelManifest, PropagationChoice } from './api/manifest.js';
import type { SourceLocation, Warning } from './errors.js';

/** A model that the registry knows. */
export interface ModelEntry {
  readonly manifest: ModelManifest;
  readonly package: { readonly name: string; readonly version: string };
  /** What to import for its factory. */
  readonly moduleUrl: string;
}

/** One entry of a workspace's `interference` list. */
export interface Interference {
  readonly name?: string;
  readonly from: string;
  readonly to: string;
  readonly placement: ModelChoice<'placement'>;
  readonly propagation: PropagationChoice;
  readonly frequency?: Distribution;
  readonly minimumCouplingLoss: Distribution;
  readonly around: 'victim-receiver' | 'victim-transmitter';
  readonly colocatedWith?: string;
  readonly places: 'transmitter' | 'receiver';
  readonly centralReceiver: boolean;
}

/** What one case simulates. */
export interface Scenario {
  readonly systems: { readonly [name: string]: ModelChoice<'system'> };
  readonly interference: readonly Interference[];
  readonly metrics: readonly ModelChoice<'metric'>[];
  /** Use outside a model's valid range is counted and reported even where it could be refused beforehand. */
  readonly extrapolate: boolean;
}

/** A value on a sweep axis: a number in the axis's unit, or a word or switch as written. */
export type SweepValue = number | string | boolean;

/** One swept input. */
export interface Axis {
  readonly path: string;
  /** Empty for a plain number or a word. */
  readonly unit: string;
  readonly values: readonly SweepValue[];
}

/** One variant at one point of the sweep. */
export interface StudyCase {
  /** `default` in a workspace without variants. */
  readonly variant: string;
  readonly sweep: { readonly [path: string]: SweepValue };
  readonly scenario: Scenario;
  /** Where its inputs were written, by dotted path. The first layer that holds a path has the last word. */
  readonly origins: readonly ReadonlyMap<string, SourceLocation>[];
}

/** What a user may change without editing the workspace. */
export interface Overrides {
  readonly events?: number;
  readonly seed?: number;
  /** Keeps only this variant. */
  readonly variant?: string;
  /** Each as `PATH=VALUE`, with the value in YAML. */
  readonly set?: readonly string[];
  /** Further sweep axes, with values as in a workspace. Each takes the place of any axis on the same path. */
  readonly sweep?: { readonly [path: string]: readonly SweepValue[] };
}

/** All that a study is made from, apart from the plugins' code. */
export interface StudySource {
  /** The workspace's key in `files`. */
  readonly workspace: string;
  /** The workspace and every file that it reads, by path from the workspace's folder. */
  readonly files: { readonly [path: string]: Uint8Array };
  readonly overrides: Overrides;
}

/** A checked workspace. It is plain data, so it can be sent to a worker thread. */
export interface Study {
  readonly name: string;
  readonly description?: string;
  readonly events: number;
  readonly seed: number;
  readonly axes: readonly Axis[];
  /** By variant in the workspace's order, then by sweep point, the last axis fastest. */
  readonly cases: readonly StudyCase[];
  /** The models that the cases use. */
  readonly models: readonly ModelEntry[];
  /** Codes of the warnings to leave out. */
  readonly silence: readonly string[];
  readonly warnings: readonly Warning[];
  readonly source: StudySource;
}

/** Where the input at `path` was written or, if it was left to its default, the nearest input that holds it. */
export function locate({ origins }: Pick<StudyCase, 'origins'>, path: string): SourceLocation {
  const steps = path.split('.');
  for (let length = steps.length; length > 0; length--) {
    const prefix = steps.slice(0, length).join('.');
    const origin = origins.find((layer) => layer.has(prefix))?.get(prefix);
    if (origin) return { file: origin.file, line: origin.line, path };
  }
  return { path };
}
