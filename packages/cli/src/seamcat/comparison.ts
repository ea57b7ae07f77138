/** SEAMCAT's stored results beside ours. */
import type { Criterion, VictimResult } from '@guardband/core';
import type { StoredResults } from '@guardband/seamcat';
import { fixed, percentCells } from '../results/numbers.js';
import { counted } from '../shell/output.js';
import { formatTable } from '../shell/table.js';

const MECHANISMS = ['unwanted', 'blocking', 'all'] as const;
/** Below this, one event moves a probability by more than a percentage point. */
const FEW_EVENTS = 100;

/** SEAMCAT's sum is of unwanted and blocking only, so it matches our `all` only where there is no other mechanism. */
function isLike(name: string, { probability }: VictimResult): boolean {
  const hasOthers = Object.values(probability).some((each) => each.intermodulation ?? each.overloading);
  return !(name.endsWith('all') && hasOthers);
}

function signalTable({ signals, events }: StoredResults, ours: VictimResult): string {
  const rows = Object.entries(signals)
    .filter(([name]) => isLike(name, ours))
    .map(([name, { mean, sd, events: present }]) => {
      const own = ours.signals[name];
      const gapDb = typeof own?.mean === 'number' ? own.mean - mean : null;
      const label = present < events ? `${name} (in ${counted(present, 'event')})` : name;
      return [label, ...[mean, sd, own?.mean, own?.sd, gapDb].map((level) => fixed(level, 2))];
    });
  const heading = ['Signal (dBm)', 'SEAMCAT mean', 'sd', 'Guardband mean', 'sd', 'Difference (dB)'];
  return formatTable(heading, rows, { align: heading.map((_, i) => (i === 0 ? 'left' : 'right')) });
}

function probabilityTable({ probability }: StoredResults, ours: VictimResult): string {
  const pairs = (Object.keys(probability) as Criterion[]).flatMap((criterion) =>
    MECHANISMS.filter((mechanism) => isLike(mechanism, ours)).flatMap((mechanism) => {
      const [stored, own] = [probability[criterion]?.[mechanism], ours.probability[criterion]?.[mechanism]];
      return stored === undefined ? [] : [{ criterion, mechanism, stored, own }];
    }),
  );
  const cell = percentCells(pairs.map(({ own }) => own));
  const rows = pairs.map(({ criterion, mechanism, stored, own }) => {
    const [value = fixed(null, 0), interval = ''] = cell(own) ?? [];
    return [criterion, mechanism, cell({ value: stored, interval: null })![0], value, interval];
  });
  const heading = ['Probability', 'Mechanism', 'SEAMCAT', 'Guardband', '95% interval'];
  return rows.length > 0 ? formatTable(heading, rows, { align: ['left', 'left', 'right', 'right'] }) : '';
}

export function formatComparison(stored: StoredResults, ours: VictimResult): string {
  const sizes = `SEAMCAT ran ${counted(stored.events, 'event')} and Guardband ${counted(ours.events, 'event')}`;
  const caution =
    stored.events < FEW_EVENTS
      ? "\nFrom so few, SEAMCAT's figures are rough: its sd and probabilities most of all."
      : '';
  const opening = `${sizes}, each with its own random numbers.${caution}`;
  return [opening, signalTable(stored, ours), probabilityTable(stored, ours)].filter(Boolean).join('\n\n');
}
