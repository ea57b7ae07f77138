import type { Criterion, Json, Mechanism, SystemResult, VictimResult } from '@guardband/core';
import { distinct } from '../lists.js';
import { aside, markup, table, type Content } from './markup.js';
import { toldApart } from './measures.js';
import { estimateCell } from './results-tables.js';
import { distinctSignals } from './signal-panels.js';
import { capitalised, estimateWords, figure, harmWords, level, NO_VALUE, percent, spaced } from './words.js';

const PERCENTILES = ['5', '50', '95'];

/** The probability by each criterion and mechanism, and its difference from the first variant's. */
export function probabilityTable({ probability, criteria, difference }: VictimResult): Content {
  const mechanisms = toldApart(distinct(Object.values(probability).flatMap((of) => Object.keys(of))) as Mechanism[]);
  const rows = (Object.keys(probability) as Criterion[]).map((criterion) => {
    return [
      harmWords(criterion, criteria[criterion]),
      ...mechanisms.map((mechanism) => estimateCell(probability[criterion]?.[mechanism])),
      ...(difference ? [estimateCell(difference.probability[criterion]?.all, 'points')] : []),
    ];
  });
  const titles = mechanisms.map((mechanism) =>
    mechanism === 'all' ? 'Probability' : `${capitalised(mechanism)} alone`,
  );
  return table(['Criterion', ...titles, ...(difference ? [`Change from ${difference.from}`] : [])], rows);
}

/** A system's own figures, such as a network's throughput loss. */
export function estimatesTable({ estimates = {} }: SystemResult): Content {
  const rows = Object.entries(estimates).map(([name, estimate]) => [
    capitalised(estimateWords(name)),
    estimateCell(estimate),
  ]);
  return table(['Figure', 'Estimate'], rows);
}

export function signalsTable({ signals }: SystemResult): Content {
  const rows = distinctSignals(Object.keys(signals)).map((name) => {
    const { unit, mean, sd, percentiles } = signals[name]!;
    return [
      spaced(name),
      unit,
      ...[mean, sd, ...PERCENTILES.map((key) => percentiles[key])].map((value) => level(value, unit)),
    ];
  });
  const heading = ['Signal', 'Unit', 'Mean', 'Std dev.', ...PERCENTILES.map((key) => `${key}\u00a0%`)];
  const anyInfinite = Object.values(signals).some(({ infinite }) => infinite);
  const note = `Without a signal a level is infinite. Mean and deviation leave such values out, and such a percentile is ${NO_VALUE}.`;
  return [table(heading, rows, 2), anyInfinite && aside(note)];
}

/** Without a criterion there is no probability, and shares are over all events. */
export function interferersTable({ interferers, criteria }: VictimResult): Content {
  const judged = Object.keys(criteria).length > 0;
  const rows = interferers.map(({ name, from, share, alone }) => [
    name === from ? name : `${name} (${from})`,
    percent({ value: share, interval: null }).value,
    ...(judged ? [estimateCell(alone)] : []),
  ]);
  const where = judged ? ' in the events that fail the first criterion' : '';
  return [
    table(['Interferer', 'Share', ...(judged ? ['Probability if alone'] : [])], rows),
    aside(`A share is the interferer's mean part of the interfering power${where}.`),
  ];
}

/** Each value in a metric's result, by its path. */
function leaves(path: string, value: Json | undefined): string[][] {
  if (typeof value === 'number') return [[path, figure(value, 5)]];
  if (value === null || typeof value !== 'object') return [[path, String(value ?? NO_VALUE)]];
  return Object.entries(value).flatMap(([key, inner]: [string, Json | undefined]) => leaves(`${path}.${key}`, inner));
}

export function metricsTable({ metrics = {} }: VictimResult): Content {
  const rows = Object.entries(metrics).flatMap(([id, value]) => leaves(id, value));
  return rows.length > 0 && markup`<h4>Metrics</h4>${table(['Metric', 'Value'], rows)}`;
}
