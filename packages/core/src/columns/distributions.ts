import type { Distribution, Draws } from '../api/distribution.js';
import { createGraph } from './graph.js';
import { quantile } from './laws.js';

/** A law that may be given by name, spelt out. */
export function distributionOf(law: Draws[string]): Distribution {
  if (law === 'uniform') return { uniform: [0, 1] };
  return law === 'normal' ? { gaussian: { mean: 0, sd: 1 } } : law;
}

/** The value that a draw gives for the uniform number one half. */
export function medianOf(law: Draws[string]): number {
  return quantile(createGraph(0).of(0.5), distributionOf(law)).constant!;
}
