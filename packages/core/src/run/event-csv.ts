import type { Column } from '../api/column.js';
import { BLOCK_EVENTS } from '../columns/program.js';
import type { Plan, VictimPlan } from '../engine/plan.js';
import { csvRow, csvStart, withUnit } from './csv.js';
import type { EventRange } from './executor.js';
import { wholeBlocks } from './ledger.js';

/** About this many rows are in memory at once. */
const CHUNK_ROWS = 16_384;

function receiversOf({ victim: { stations } }: VictimPlan): number {
  return stations.count * stations.beams;
}

/** What is exported of a victim, by the title of its column. */
function columnsOf({ eligible, harmed, signals, couplings }: VictimPlan): Map<string, Column> {
  const columns = new Map([['eligible', eligible]]);
  for (const [criterion, { all }] of Object.entries(harmed)) if (all) columns.set(`harmed by ${criterion}`, all);
  for (const [name, { unit, value }] of Object.entries(signals)) columns.set(withUnit(name, unit), value);
  couplings.forEach(({ name, interferer: { stations }, pairMw }, index) => {
    const shared = couplings.some((other, i) => i !== index && other.name === name);
    for (const [mechanism, powerMw] of Object.entries(pairMw)) {
      const title = `${mechanism} from ${name}${shared ? ` #${index + 1}` : ''} (dBm)`;
      if (powerMw) columns.set(title, powerMw.sum(stations.count * stations.beams).toDb());
    }
  });
  return columns;
}

/** Six decimals of a decibel are more than any model knows, and keep the file small. */
function numeral(value: number): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '' : value < 0 ? '-Inf' : 'Inf';
  return String(Math.round(value * 1e6) / 1e6);
}

function* rowsOf(
  plan: Plan,
  label: string,
  receivers: number,
  columns: readonly (Column | undefined)[],
  range: EventRange,
): Generator<string> {
  const present = columns.filter((column) => column !== undefined);
  const step = Math.max(BLOCK_EVENTS, wholeBlocks(Math.floor(CHUNK_ROWS / receivers)));
  const end = range.firstEvent + range.events;
  for (let first = range.firstEvent; first < end; first += step) {
    const events = Math.min(step, end - first);
    const values = plan.evaluate(present, first, events);
    const fields = columns.map((column) => column && { width: column.width, values: values[present.indexOf(column)]! });
    let text = '';
    for (let event = 0; event < events; event++) {
      for (let receiver = 0; receiver < receivers; receiver++) {
        text += `${label},${first + event},${receiver}`;
        for (const field of fields) {
          text += field ? `,${numeral(field.values[event * field.width + (receiver % field.width)]!)}` : ',';
        }
        text += '\n';
      }
    }
    yield text;
  }
}

/** The values of every case, victim, event and receiver as CSV, in pieces of bounded size. */
export function* eventCsv(plan: Plan, range: EventRange): Generator<string> {
  const { axes, cases } = plan.study;
  const parts = cases.flatMap(({ variant, sweep }, index) =>
    plan.victims[index]!.map((victim) => ({
      label: [variant, ...axes.map(({ path }) => sweep[path]), victim.name],
      receivers: receiversOf(victim),
      columns: columnsOf(victim),
    })),
  );
  const titles = [...new Set(parts.flatMap(({ columns }) => [...columns.keys()]))];
  const heading = ['variant', ...axes.map(({ path, unit }) => withUnit(path, unit)), 'victim', 'event', 'receiver'];
  yield csvStart(
    [...heading, ...titles],
    parts.flatMap(({ label }) => label),
  );
  for (const { label, receivers, columns } of parts) {
    yield* rowsOf(
      plan,
      csvRow(label),
      receivers,
      titles.map((title) => columns.get(title)),
      range,
    );
  }
}
