import type { CaseResult, Estimate } from '@guardband/core';
import { groupBy } from '../lists.js';
import { aside, markup, table, type Content, type Markup } from './markup.js';
import type { Layout, Measure } from './measures.js';
import { axisName, capitalised, percent, placeOn } from './words.js';

const MOST_CELLS = 3000;
/** A table of more rows starts folded, and is then not printed. */
const MOST_OPEN_ROWS = 40;
/** As many estimates as fit across a printed page. */
const MOST_COLUMNS = 3;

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

const titleOf = ({ quantity, condition }: Measure): string => condition ?? capitalised(quantity);

/** One measure, with the sweep down and the variants across. */
function variantsAcross(measure: Measure, { cases, variants, axes }: Layout): Markup {
  const rows = [...groupBy(cases, ({ sweep }) => JSON.stringify(sweep)).values()].map((row) => [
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

/** Some measures of one victim, with the cases down. */
function measuresAcross(measures: readonly Measure[], { cases, variants, axes }: Layout): Markup {
  const labels = [
    ...(variants.length > 1 ? [{ title: 'Variant', of: (at: CaseResult) => at.variant }] : []),
    ...axes.map((axis) => ({ title: axisName(axis), of: (at: CaseResult) => placeOn(axis, at) })),
  ];
  const rows = cases.map((at) => [
    ...labels.map(({ of }) => of(at)),
    ...measures.map((measure) => estimateCell(measure.of(at))),
  ]);
  return folded(
    `${measures[0]!.victim}, in every case`,
    labels.map(({ title }) => title),
    measures.map(titleOf),
    rows,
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
      : [...groupBy(measures, ({ victim }) => victim).values()]
          .flatMap((own) => [...groupBy(own, (_, i) => Math.floor(i / MOST_COLUMNS)).values()])
          .map((some) => measuresAcross(some, layout));
  return [tables, aside('Small figures are 95\u00a0% intervals.')];
}
