import type { Problem, Solution, Solutions, Study, Trial } from '@guardband/core';
import { fixed, percentCells } from '../results/numbers.js';
import { counted } from '../shell/output.js';
import { formatTable } from '../shell/table.js';
import { caseLabel } from './case-label.js';

const percent = (share: number): string => `${Number((100 * share).toPrecision(6))}%`;

function figureName({ figure: [kind, name, mechanism] }: Solution): string {
  return kind === 'estimates' ? name! : `probability by ${name}${mechanism === 'all' ? '' : ` (${mechanism})`}`;
}

/** To the decimal at which the interval shows two figures. */
function quantities({ value, interval, unit }: Solution): [string, string] {
  const [low, high] = interval!;
  const whole = [value, low, high].every(Number.isInteger);
  const decimals = whole
    ? 0
    : Math.min(12, Math.max(0, 1 - Math.floor(Math.log10(high - low || Math.abs(value!) * 1e-4))));
  return [`${fixed(value, decimals)} ${unit}`.trim(), `${fixed(low, decimals)} to ${fixed(high, decimals)}`];
}

/** The solutions that were found, a row each. */
export function formatSolutions({ path, target, events, seed, solutions }: Solutions, study: Study): string {
  const rows = solutions
    .filter(({ value }) => value !== null)
    .map((solution) => [
      caseLabel(solution, study).join(', '),
      solution.victim,
      figureName(solution),
      ...quantities(solution),
      solution.metFor === 'below' ? 'this or less' : 'this or more',
    ]);
  const heading = ['case', 'victim', 'figure', 'value', '95% interval', 'target is met at'];
  const from = rows.some(([label]) => label !== '') ? 0 : 1;
  const align = (['left', 'left', 'left', 'right'] as const).slice(from);
  const table = formatTable(
    heading.slice(from),
    rows.map((row) => row.slice(from)),
    { align },
  );
  return `${study.name}\n${path} for a target of ${percent(target)}; ${counted(events, 'event')} a trial, seed ${seed}.\n\n${table}`;
}

const inputAt = ({ at }: Trial, unit: string): string => `${at} ${unit}`.trim();

/** An end may be the input's own bound, such as a distance of 0, so widening is not always the way on. */
function rangeHint({ ends: [first, last], unit }: Solution, target: number): string {
  const verdict = `The target is ${first.value > target ? 'missed' : 'met'} at each value tried.`;
  if (first.value === last.value) return `${verdict} Widen the range with --from and --to, or try another input.`;
  const nearer = Math.abs(first.value - target) < Math.abs(last.value - target) ? first : last;
  return `${verdict} The nearer end is ${inputAt(nearer, unit)}: if the input can go beyond it, widen the range there.`;
}

/** Says that a range does not hold the answer, and what was found at both its ends. */
export function notBracketed(solution: Solution, { path, target }: Solutions, study: Study): Problem {
  const { ends, unit, victim } = solution;
  const cell = percentCells(ends);
  const at = (end: Trial): string => `${cell(end)!.join(' ')} at ${inputAt(end, unit)}`;
  const label = caseLabel(solution, study).join(', ');
  return {
    path,
    message:
      `The range does not bracket ${percent(target)}${label && ` (${label})`}: for ${victim}, the ` +
      `${figureName(solution)} is ${at(ends[0])} and ${at(ends[1])}.`,
    hint: rangeHint(solution, target),
  };
}
