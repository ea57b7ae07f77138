import type { Budget, Contribution, Criterion, Explanation } from '@guardband/core';
import { fixed } from '../results/numbers.js';
import { counted } from '../shell/output.js';
import { formatTable } from '../shell/table.js';

/** A label, a unit, and a cell for each transmitter. */
type Row = readonly [label: string, unit: string, ...cells: string[]];

const LABELS_WIDTH = 50;
const CELL_WIDTH = 12;

function level(value: number): string {
  if (Number.isFinite(value)) return fixed(value, 2);
  return value < 0 ? 'none' : 'infinite';
}

function table(heading: readonly string[], rows: readonly Row[]): string {
  return formatTable(heading, rows, { align: heading.map((_, i) => (i < 2 ? 'left' : 'right')), gap: 2 });
}

/** A term that is nothing for every transmitter is left out, unless it is a power or an antenna's gain. */
function budgetRows(budgets: readonly Budget[], total: string): Row[] {
  const terms = budgets[0]!.terms
    .map(({ label, unit }, i) => ({ label, unit, values: budgets.map(({ terms }) => terms[i]!.value) }))
    .filter(({ unit, values }) => unit !== 'dB' || values.some((value) => Math.abs(value) > 1e-9));
  return [
    ...terms.map(({ label, unit, values }): Row => [`  ${label}`, unit, ...values.map(level)]),
    [`= ${total}`, 'dBm', ...budgets.map(({ totalDbm }) => level(totalDbm))],
  ];
}

function transmitterTable(transmitters: readonly Contribution[], beamed: boolean): string {
  const row = (
    label: string,
    unit: string,
    field: 'xKm' | 'yKm' | 'heightM' | 'distanceKm' | 'frequencyMHz',
    decimals: number,
  ): Row => [label, unit, ...transmitters.map((one) => fixed(one[field], decimals))];
  const blocking = transmitters.flatMap((one) => one.blocking ?? []);
  const nameOf = ({ site, station, beam }: Contribution): string =>
    `${site ?? `#${station}`}${beamed ? `.${beam}` : ''}`;
  return table(
    ['', '', ...transmitters.map(nameOf)],
    [
      row('East', 'km', 'xKm', 3),
      row('North', 'km', 'yKm', 3),
      row('Distance', 'km', 'distanceKm', 3),
      row('Height', 'm', 'heightM', 1),
      row('Frequency', 'MHz', 'frequencyMHz', 4),
      ...budgetRows(
        transmitters.map(({ unwanted }) => unwanted),
        'Unwanted emission',
      ),
      ...(blocking.length > 0 ? budgetRows(blocking, 'Blocking') : []),
    ],
  );
}

function interfererSection(
  { name, transmitters }: Explanation['interferers'][number],
  top: number,
  width: number,
): string[] {
  const beamed = transmitters.some(({ beam }) => beam > 0);
  const perTable = Math.max(1, Math.floor((width - LABELS_WIDTH) / CELL_WIDTH));
  const shown = transmitters.slice(0, top);
  const tables = Array.from({ length: Math.ceil(shown.length / perTable) }, (_, i) =>
    transmitterTable(shown.slice(i * perTable, (i + 1) * perTable), beamed),
  );
  const noun = beamed ? 'beam' : 'transmitter';
  const rest = transmitters.slice(top);
  const sumDbm = (budgets: readonly Budget[]): string =>
    level(10 * Math.log10(budgets.reduce((sum, { totalDbm }) => sum + 10 ** (totalDbm / 10), 0)));
  const blocking = rest.flatMap((one) => one.blocking ?? []);
  const others =
    `The other ${counted(rest.length, noun)} (--top shows more): unwanted ${sumDbm(rest.map(({ unwanted }) => unwanted))} dBm` +
    (blocking.length > 0 ? `, blocking ${sumDbm(blocking)} dBm.` : '.');
  const order = transmitters.length > 1 ? ', the strongest first' : '';
  return [
    `From ${name}: ${counted(transmitters.length, noun)}${order}`,
    ...tables,
    ...(rest.length > 0 ? [others] : []),
  ];
}

function outcomeTable({ signals, noiseDbm, criteria, harmed, eligible }: Explanation): string {
  const rows = Object.entries(signals).map(([name, { unit, value }]): Row => {
    const thresholdDb = criteria[name as Criterion];
    if (thresholdDb === undefined) return [name, unit, level(value)];
    const verdict = !eligible ? 'not counted' : harmed[name as Criterion]?.all ? 'harmed' : 'not harmed';
    return [name, unit, level(value), level(thresholdDb), verdict];
  });
  const noise: Row[] = noiseDbm === undefined ? [] : [['Noise', 'dBm', level(noiseDbm)]];
  const judged = Object.keys(criteria).length > 0 ? ['threshold', 'verdict'] : [];
  return table(['', '', 'value', ...judged], [...noise, ...rows]);
}

/** An event's budgets as tables that fit `width` columns, with the `top` transmitters of each entry. */
export function formatExplanation(explanation: Explanation, label: string, top: number, width: number): string {
  const { victim, event, receiver, receivers, frequencyMHz, wanted, interferers, eligible } = explanation;
  const which = receivers > 1 ? `, receiver ${receiver} of ${receivers}` : '';
  const over = wanted?.distanceKm === undefined ? '' : `, over ${fixed(wanted.distanceKm, 3)} km`;
  return [
    `Event ${event} at ${victim}${which}, on ${Number(frequencyMHz.toPrecision(10))} MHz (${label})`,
    ...(wanted ? [table([`Wanted signal${over}`, '', ''], budgetRows([wanted], 'dRSS'))] : []),
    ...interferers.flatMap((interferer) => interfererSection(interferer, top, width)),
    'At the receiver, with powers added in milliwatts',
    outcomeTable(explanation),
    ...(eligible
      ? []
      : ['This event does not count: the receiver is idle, or its wanted signal is not above the sensitivity.']),
  ].join('\n\n');
}
