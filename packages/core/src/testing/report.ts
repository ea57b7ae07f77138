import type { Kind } from '../api/manifest.js';

/** How one check of one model went. */
export interface Check {
  readonly name: 'manifest' | 'bounds' | 'finite' | 'seed' | 'forms' | 'reference';
  readonly status: 'passed' | 'failed' | 'skipped';
  /** What was tried, what went wrong, or why nothing could be tried. */
  readonly detail: string;
}

/** The checks of one model. */
export interface ModelReport {
  readonly kind: Kind;
  readonly id: string;
  readonly checks: readonly Check[];
  /** What the checks did not reach. */
  readonly unchecked: readonly string[];
}

/** The checks of all models of a plugin. */
export interface PluginReport {
  /** Of the package. */
  readonly name: string;
  readonly seed: number;
  readonly models: readonly ModelReport[];
  /** Each failed check in words; empty if the plugin passes. */
  readonly failures: readonly string[];
}

export type Verdict = Omit<Check, 'name'>;

export const passed = (detail: string): Verdict => ({ status: 'passed', detail });
export const failed = (detail: string): Verdict => ({ status: 'failed', detail });
export const skipped = (detail: string): Verdict => ({ status: 'skipped', detail });

/** Values as a workspace would write them between braces. */
export function shown(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(shown).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return String(value);
  const entries = Object.entries(value).map(([key, inner]) => `${key}: ${shown(inner)}`);
  return entries.length === 0 ? '{}' : `{ ${entries.join(', ')} }`;
}
