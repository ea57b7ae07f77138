import type { CaseResult, Criterion, Estimate, Mechanism, Probabilities, VictimResult } from '@guardband/core';
import { harmSide } from '@guardband/core/internal';
import { grouped } from '../shell/output.js';
import type { Cell } from './grid.js';
import { fixed, percentCells } from './numbers.js';
import type { Section, Subject } from './section.js';

type Victim = Subject<VictimResult>;

function estimatesIn(probabilities: Probabilities = {}): Estimate[] {
  return Object.values(probabilities).flatMap((byMechanism) => Object.values(byMechanism));
}

/** Such as `C/I below 21 dB`. A threshold that differs between the cases is left out. */
function condition({ all }: Victim, criterion: Criterion): string {
  const thresholds = new Set(all.flatMap(({ criteria }) => criteria[criterion] ?? []));
  return `${criterion} ${harmSide(criterion)} ${thresholds.size === 1 ? `${[...thresholds][0]} dB` : 'its threshold'}`;
}

/** `all` and, where it is made of several and there is room, its parts. */
function mechanismsOf(victim: Victim, criterion: Criterion): Mechanism[] {
  const parts = victim.keys(({ probability }) => probability[criterion]).filter((mechanism) => mechanism !== 'all');
  return parts.length < 2 || (victim.grid.swept && victim.grid.varied) ? ['all'] : ['all', ...parts];
}

function probabilities(victim: Victim): Section[] {
  const { name, grid, pick, all } = victim;
  const criteria = victim.keys(({ probability }) => probability);
  const show = percentCells(all.flatMap(({ probability }) => estimatesIn(probability)));
  const heading = `Probability of interference to ${name}`;
  if (grid.swept) {
    return criteria.map((criterion) => {
      const mechanisms = mechanismsOf(victim, criterion);
      const table = grid.list('mechanism', labelsOf(mechanisms), (of, row) =>
        show(pick(of)?.probability[criterion]?.[mechanisms[row]!]),
      );
      return [`${heading}: ${condition(victim, criterion)}`, table];
    });
  }
  const mechanisms = [...new Set(criteria.flatMap((criterion) => mechanismsOf(victim, criterion)))];
  const conditions = criteria.map((criterion) => condition(victim, criterion));
  const table = grid.matrix('criterion', conditions, labelsOf(mechanisms), (of, row, column) =>
    show(pick(of)?.probability[criteria[row]!]?.[mechanisms[column]!]),
  );
  const { eligible, events } = all[0]!;
  const counts = grid.varied || eligible >= events ? '' : `, in the ${grouped(eligible)} events that count`;
  return [[heading + counts, table]];
}

function labelsOf(mechanisms: readonly Mechanism[]): readonly string[] {
  return mechanisms.length === 1 ? ['probability'] : mechanisms;
}

function differences(victim: Victim): Section[] {
  const { name, grid, pick, all } = victim;
  const from = all.find(({ difference }) => difference)?.difference?.from;
  const criteria = victim.keys(({ difference }) => difference?.probability);
  if (from === undefined || criteria.length === 0) return [];
  const estimates = all.flatMap(({ difference }) =>
    criteria.map((criterion) => difference?.probability[criterion]?.all),
  );
  const show = percentCells(estimates, { signed: true });
  const table = grid.list('criterion', criteria, (of, row) =>
    show(pick(of)?.difference?.probability[criteria[row]!]?.all),
  );
  return [[`Change from ${from} for ${name}, in percentage points`, table]];
}

/** By a label that tells two entries of one system apart, with each entry's named sites under it. */
function sourcesOf({ interferers }: VictimResult): Record<string, { share: number | null; alone?: Estimate }> {
  return Object.fromEntries(
    interferers.flatMap((entry, index) => {
      const shared = interferers.some((other) => other !== entry && other.name === entry.name);
      const label = shared ? `${entry.name} #${index + 1}` : entry.name;
      return [[label, entry] as const, ...(entry.sites ?? []).map((site) => [`${label}: ${site.name}`, site] as const)];
    }),
  );
}

function shares(victim: Victim): Section[] {
  const { name, grid, pick, all } = victim;
  const labels = victim.keys(sourcesOf);
  const [criterion] = victim.keys(({ probability }) => probability);
  if (labels.length < 2 || !criterion) return [];
  const sources = new Map(all.map((found) => [found, sourcesOf(found)]));
  const show = percentCells(all.flatMap(({ interferers }) => interferers.map(({ alone }) => alone)));
  const cell = (of: CaseResult, row: number, column: number): Cell | undefined => {
    const found = pick(of);
    const source = found && sources.get(found)![labels[row]!];
    if (!source || column === 1) return show(source?.alone);
    return [source.share === null ? fixed(null, 1) : `${fixed(100 * source.share, 1)}%`];
  };
  if (grid.swept) return [[`Share of the harm to ${name}, by ${criterion}`, grid.list('interferer', labels, cell)]];
  return [
    [`Who harms ${name}, by ${criterion}`, grid.matrix('interferer', labels, ['share', 'probability alone'], cell)],
  ];
}

/** How often a victim is harmed, how the variants change that, and by whom. */
export function harmSections(victim: Victim): Section[] {
  return [...probabilities(victim), ...differences(victim), ...shares(victim)];
}
