import type { Statistics, SystemResult, VictimResult } from '@guardband/core';
import { splitMetrics, type MetricValue } from '@guardband/core/internal';
import { fixed, percentCells, rounded } from './numbers.js';
import type { Section, Subject } from './section.js';

const STATISTICS: Readonly<Record<string, (of: Statistics) => number | null | undefined>> = {
  mean: ({ mean }) => mean,
  sd: ({ sd }) => sd,
  '5%': ({ percentiles }) => percentiles['5'],
  median: ({ percentiles }) => percentiles['50'],
  '95%': ({ percentiles }) => percentiles['95'],
};

function statisticsTable<Found>(
  subject: Subject<Found>,
  title: string,
  part: (found: Found) => Readonly<Record<string, Statistics>>,
): string {
  const names = subject.keys(part);
  const labels = names.map((name) => {
    const unit = subject.all.map((found) => part(found)[name]).find(Boolean)!.unit;
    return unit === '' ? name : `${name} (${unit})`;
  });
  const readers = Object.values(STATISTICS);
  return subject.grid.matrix(title, labels, Object.keys(STATISTICS), (of, row, column) => {
    const found = subject.pick(of);
    const statistics = found && part(found)[names[row]!];
    const value = statistics && readers[column]!(statistics);
    return statistics && [statistics.unit.startsWith('dB') ? fixed(value, 1) : rounded(value)];
  });
}

/** A system's own figures, such as a network's throughput loss. */
export function estimateSection(system: Subject<SystemResult>): Section {
  const names = system.keys(({ estimates }) => estimates);
  const show = percentCells(system.all.flatMap(({ estimates = {} }) => Object.values(estimates)));
  const heading = names.length === 1 ? `${system.name}: ${names[0]}` : `Estimates for ${system.name}`;
  return [heading, system.grid.list('estimate', names, (of, row) => show(system.pick(of)?.estimates?.[names[row]!]))];
}

/** How a system's levels and ratios are distributed. A sole mechanism's level is that of all, and is shown once. */
export function signalSection(system: Subject<SystemResult>): Section {
  const levels = system.keys(({ signals }) => signals).filter((name) => name.startsWith('iRSS.'));
  const shown = ({ signals }: SystemResult): SystemResult['signals'] =>
    Object.fromEntries(Object.entries(signals).filter(([name]) => name !== 'iRSS.all' || levels.length !== 2));
  const table = statisticsTable(system, 'signal', shown);
  const gaps = system.all.some((found) => Object.values(shown(found)).some(({ infinite }) => infinite));
  const note = gaps ? '\nEvents without a signal are left out of its mean and sd.' : '';
  return [`Signals of ${system.name}`, table + note];
}

/** What the workspace's metrics found at a victim. */
export function metricSections(victim: Subject<VictimResult>): Section[] {
  const distributions = ({ metrics }: VictimResult): Record<string, Statistics> =>
    Object.fromEntries(splitMetrics(metrics).distributions);
  const values = ({ metrics }: VictimResult): Record<string, MetricValue> =>
    Object.fromEntries(splitMetrics(metrics).values);
  const names = victim.keys(values);
  const list = victim.grid.list('metric', names, (of, row) => {
    const found = victim.pick(of);
    const value = found && values(found)[names[row]!];
    return value === undefined ? undefined : [rounded(value)];
  });
  return [
    [`Metrics of ${victim.name}`, statisticsTable(victim, 'metric', distributions)],
    [names.length === 1 ? `${victim.name}: ${names[0]}` : `Metrics of ${victim.name}`, list],
  ];
}
