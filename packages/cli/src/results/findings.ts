import type { Json, Statistics, SystemResult, VictimResult } from '@guardband/core';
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
  return [`Signals of ${system.name}`, statisticsTable(system, 'signal', shown)];
}

/** A metric may give any JSON, so it is taken apart into distributions and single values, by dotted name. */
function partsOf(value: Json | undefined, path = ''): [string, Json | undefined][] {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || isStatistics(value))
    return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => partsOf(inner, path === '' ? key : `${path}.${key}`));
}

function isStatistics(value: unknown): value is Statistics {
  const { unit, percentiles, mean } = (value ?? {}) as Partial<Statistics>;
  return typeof unit === 'string' && Boolean(percentiles) && (typeof mean === 'number' || mean === null);
}

/** What the workspace's metrics found at a victim. */
export function metricSections(victim: Subject<VictimResult>): Section[] {
  const distributions = ({ metrics = {} }: VictimResult): Record<string, Statistics> =>
    Object.fromEntries(partsOf(metrics).filter((part): part is [string, Statistics] => isStatistics(part[1])));
  const values = ({ metrics = {} }: VictimResult): Record<string, Json | undefined> =>
    Object.fromEntries(partsOf(metrics).filter(([, value]) => !isStatistics(value)));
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
