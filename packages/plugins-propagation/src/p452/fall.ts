import type { Column } from '@guardband/core/plugin';

/** `(1 − tanh x) / 2`, which falls from 1 to 0 around x = 0. The Recommendation blends with it throughout. */
export function fall(x: number): number {
  return 1 / (1 + Math.exp(2 * x));
}

/** The column form of {@link fall}. */
export function fallColumn(x: Column): Column {
  return x.graph.of(1).over(x.times(2).min(700).exp().plus(1));
}
