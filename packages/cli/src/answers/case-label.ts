import type { CaseResult, Study } from '@guardband/core';

/** The words that tell a case from the others: its variant, if it has a name, and its point on each axis. */
export function caseLabel({ variant, sweep }: Pick<CaseResult, 'variant' | 'sweep'>, { axes }: Study): string[] {
  const point = axes
    .filter(({ path }) => path in sweep)
    .map(({ path, unit }) => `${path} = ${sweep[path]} ${unit}`.trim());
  return variant === 'default' ? point : [variant, ...point];
}
