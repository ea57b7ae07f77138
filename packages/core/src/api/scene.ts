import type { Column, Graph } from './column.js';
import type { Draws } from './distribution.js';
import type { Geometry } from './geometry.js';

/** A place in one case of a study, where a model describes its columns. Each place has random streams of its own. */
export interface Scene {
  readonly graph: Graph;
  readonly geometry: Geometry;
  /** A place inside this one. */
  within(name: string): Scene;
  /** Draws `width` values an event (1 if absent) from the stream of this name. */
  draw(name: string, distribution: Draws[string], width?: number): Column;
  /** Counts how often `condition` holds, and warns with that count if it ever does. */
  watch(condition: Column, warning: { readonly code: string; readonly message: string; readonly path?: string }): void;
}

/** One line of a link budget. The lines of a budget add up to its level in dBm, so losses are negative. */
export interface Term {
  readonly label: string;
  readonly unit: 'dBm' | 'dBi' | 'dB';
  readonly value: Column;
}
