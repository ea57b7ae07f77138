import type { CaseResult, Estimate } from '@guardband/core';
import { groupBy } from '../lists.js';
import { aside, markup, table, type Content, type Markup } from './markup.js';
import { byPoint, type Layout, type Measure } from './measures.js';
import { axisName, capitalised, INTERVALS_NOTE, percent, placeOn } from './words.js';

const MOST_CELLS = 3000;
/** A table of more rows starts folded, and is then not printed. */
const MOST_OPEN_ROWS = 40;
/** As many estimates as fit across a printed page, each above its interval. */
const MOST_COLUMNS = 5;

/** An estimate in a table: its value, then its interval in small type. */
export function estimateCell(estimate: Estimate | undefined, unit?: string): Content {
  if (!estimate) return '';
  const { value, interval } = percent(estimate, unit);
  return markup`${value} <small>${interval}</small>`;
}

function folded(
  title: string,
  labels: readonly string[],
  columns: readonly string[],
  rows: readonly Content[][],
): Markup {
  const open = rows.length <= MOST_OPEN_ROWS && markup` open`;
  return markup`<details${open}><summary>${title}</summary>${table([...labels, ...columns], rows, labels.length)}</details>`;
}

/** One measure, with the sweep down and the variants across. */
function variantsAcross(measure: Measure, { cases, variants, axes }: Layout): Markup {
  const rows = byPoint(cases, (at) => at).map((row) => [
    ...axes.map((axis) => placeOn(axis, row[0]!)),
    ...row.map((at) => estimateCell(measure.of(at))),
  ]);
  return folded(
    `${measure.victim}: ${measure.condition ?? measure.quantity}, in every case`,
    axes.map(axisName),
    variants,
    rows,
  );
}

/** The measures of one victim, with the cases down, in as many tables as it takes to fit the page. */
function measuresAcross(measures: readonly Measure[], { cases, variants, axes }: Layout): Markup[] {
  const labels = [
    ...(variants.length > 1 ? [{ title: 'Variant', of: (at: CaseResult) => at.variant }] : []),
    ...axes.map((axis) => ({ title: axisName(axis), of: (at: CaseResult) => placeOn(axis, at) })),
  ];
  const parts = [...groupBy(measures, (_, i) => Math.floor(i / MOST_COLUMNS)).values()];
  return parts.map((part, i) =>
    folded(
      `${part[0]!.victim}, in every case${parts.length > 1 ? ` (${i + 1} of ${parts.length})` : ''}`,
      labels.map(({ title }) => title),
      part.map(({ quantity, condition }) => condition ?? capitalised(quantity)),
      cases.map((at) => [...labels.map(({ of }) => of(at)), ...part.map((measure) => estimateCell(measure.of(at)))]),
    ),
  );
}

/** Every measure in every case. */
export function resultsTables(measures: readonly Measure[], layout: Layout): Content {
  const { cases, variants, axes } = layout;
  if (cases.length === 1) return undefined;
  if (cases.length * measures.length > MOST_CELLS)
    return aside('The cases are too many for a table here. All are in result.json.');
  const tables =
    variants.length > 1 && variants.length <= MOST_COLUMNS && axes.length > 0
      ? measures.map((measure) => variantsAcross(measure, layout))
      : [...groupBy(measures, ({ victim }) => victim).values()].map((ofVictim) => measuresAcross(ofVictim, layout));
  return [tables, aside(INTERVALS_NOTE)];
}
