import type { Criterion, Mechanism, Statistics, SystemResult, VictimResult } from '@guardband/core';
import { splitMetrics, type MetricValue } from '@guardband/core/internal';
import { distinct } from '../lists.js';
import { aside, markup, table, type Content } from './markup.js';
import { toldApart } from './measures.js';
import { estimateCell } from './results-tables.js';
import { idleMechanisms, signalsToShow } from './signals.js';
import { capitalised, estimateWords, harmWords, level, NO_VALUE, percent, significant, spaced } from './words.js';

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

function statisticsTable(title: string, named: readonly (readonly [string, Statistics])[]): Content {
  const rows = named.map(([name, { unit, mean, sd, percentiles }]) => [
    name,
    unit,
    ...[mean, sd, ...PERCENTILES.map((key) => percentiles[key])].map((value) => level(value, unit)),
  ]);
  const heading = [title, 'Unit', 'Mean', 'Std dev.', ...PERCENTILES.map((key) => `${key}\u00a0%`)];
  const note =
    'Events without a signal are left out of its mean and deviation. ' +
    `A percentile that falls among them is ${NO_VALUE}.`;
  return [table(heading, rows, 2), named.some(([, { infinite }]) => infinite) && aside(note)];
}

export function signalsTable({ signals }: SystemResult): Content {
  const named = Object.entries(signalsToShow(signals)).map(([name, of]) => [spaced(name), of] as const);
  const idle = idleMechanisms(signals).map((mechanism) =>
    mechanism === 'unwanted' ? 'unwanted emissions' : mechanism,
  );
  return [
    statisticsTable('Signal', named),
    idle.length > 0 && aside(`No event has any power from ${idle.join(' or ')}.`),
  ];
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
  const none = judged && interferers.every(({ share }) => share === null) ? ' This case has no such event.' : '';
  return [
    table(['Interferer', 'Share', ...(judged ? ['Probability if alone'] : [])], rows),
    aside(`A share is the interferer's mean part of the interfering power${where}.${none}`),
  ];
}

/** No digit before the point is rounded away, since the value may be a count. */
function metricText(value: MetricValue): string {
  if (value === null) return NO_VALUE;
  if (typeof value === 'object') return value.map(metricText).join(', ');
  if (typeof value !== 'number') return String(value);
  return Math.abs(value) < 1e4 ? significant(value, 5) : significant(Math.round(value), 16);
}

export function metricsTable({ metrics }: VictimResult): Content {
  const { distributions, values } = splitMetrics(metrics);
  const rows = values.map(([path, value]) => [path, metricText(value)]);
  const tables = [statisticsTable('Metric', distributions), table(['Metric', 'Value'], rows, 2)];
  return distributions.length + rows.length > 0 && markup`<h4>Metrics</h4>${tables}`;
}
