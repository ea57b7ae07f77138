import type { Estimate } from '../api/metric.js';
import type { Mechanism } from '../api/radio.js';
import type { CaseResult, Probabilities, Result, SystemResult } from '../result/result.js';
import { csvRow, csvStart, withUnit, type Cell } from './csv.js';

const ESTIMATE = ['low', 'high'];
const cellsOf = (estimate: Estimate | undefined): Cell[] => [estimate?.value, ...(estimate?.interval ?? [null, null])];

function probabilityRows({ victims }: CaseResult): Cell[][] {
  return Object.entries(victims).flatMap(([name, { probability, difference, events, eligible }]) =>
    (Object.keys(probability) as (keyof Probabilities)[]).flatMap((criterion) =>
      (Object.keys(probability[criterion] ?? {}) as Mechanism[]).map((mechanism) => [
        ...[name, criterion, mechanism, events, eligible],
        ...cellsOf(probability[criterion]?.[mechanism]),
        ...cellsOf(difference?.probability[criterion]?.[mechanism]),
      ]),
    ),
  );
}

function interfererRows({ victims }: CaseResult): Cell[][] {
  return Object.entries(victims).flatMap(([victim, { interferers }]) =>
    interferers.map(({ name, from, share, alone }) => [victim, name, from, share, ...cellsOf(alone)]),
  );
}

function systemsOf({ victims, systems = {} }: CaseResult): { name: string; role: string; found: SystemResult }[] {
  return [
    ...Object.entries(victims).map(([name, found]) => ({ name, role: 'victim', found })),
    ...Object.entries(systems).map(([name, found]) => ({ name, role: 'interferer', found })),
  ];
}

function estimateRows(result: CaseResult): Cell[][] {
  return systemsOf(result).flatMap(({ name, role, found }) =>
    Object.entries(found.estimates ?? {}).map(([figure, estimate]) => [name, role, figure, ...cellsOf(estimate)]),
  );
}

function signalRows(result: CaseResult, percents: readonly string[]): Cell[][] {
  return systemsOf(result).flatMap(({ name, role, found }) =>
    Object.entries(found.signals).map(([signal, { unit, mean, sd, min, max, percentiles }]) => [
      ...[name, role, signal, unit, mean, sd, min],
      ...percents.map((percent) => percentiles[percent]),
      max,
    ]),
  );
}

function percentsOf(cases: readonly CaseResult[]): string[] {
  const signals = cases.flatMap(systemsOf).flatMap(({ found }) => Object.values(found.signals));
  return [...new Set(signals.flatMap(({ percentiles }) => Object.keys(percentiles)))].sort((a, b) => +a - +b);
}

/** The names of the files that {@link resultCsv} may give. */
export const CSV_FILES = ['probabilities.csv', 'interferers.csv', 'estimates.csv', 'signals.csv'] as const;

/** A result as CSV files with one figure a row, by file name. A file that would have no rows is left out. */
export function resultCsv({ study: { axes }, cases }: Result): Partial<Record<(typeof CSV_FILES)[number], string>> {
  const table = (heading: readonly string[], rowsOf: (result: CaseResult) => Cell[][]): string | undefined => {
    const rows = cases.flatMap((result) =>
      rowsOf(result).map((row) => [result.variant, ...axes.map(({ path }) => result.sweep[path]), ...row]),
    );
    if (rows.length === 0) return undefined;
    const start = csvStart(['variant', ...axes.map(({ path, unit }) => withUnit(path, unit)), ...heading], rows.flat());
    return `${start}${rows.map(csvRow).join('\n')}\n`;
  };
  const percents = percentsOf(cases);
  const difference = ['difference', ...ESTIMATE.map((end) => `difference ${end}`)];
  return {
    'probabilities.csv': table(
      ['victim', 'criterion', 'mechanism', 'events', 'eligible', 'probability', ...ESTIMATE, ...difference],
      probabilityRows,
    ),
    'interferers.csv': table(
      ['victim', 'interferer', 'system', 'share', 'probability alone', ...ESTIMATE],
      interfererRows,
    ),
    'estimates.csv': table(['system', 'role', 'estimate', 'value', ...ESTIMATE], estimateRows),
    'signals.csv': table(
      ['system', 'role', 'signal', 'unit', 'mean', 'sd', 'min', ...percents.map((percent) => `p${percent}`), 'max'],
      (result) => signalRows(result, percents),
    ),
  };
}
