import type { Estimate, Result } from '@guardband/core';
import { groupBy } from '../lists.js';
import { answerFor } from './answer.js';
import type { Gallery } from './gallery.js';
import { logPanels, mainPanels } from './main-panels.js';
import { aside, markup, table, type Content, type Markup } from './markup.js';
import { measuresOf, type Layout, type Measure } from './measures.js';
import { axisName, capitalised, figure, howMany, percent, placeOn } from './words.js';

const MOST_PANELS = 18;
const MOST_CELLS = 3000;
/** A table of more rows starts folded, and is then not printed. */
const MOST_OPEN_ROWS = 40;
/** More variants than this go down the table, not across it. */
const MOST_COLUMNS = 5;

/** An estimate in a table: its value, then its interval in small type. */
export function estimateCell(estimate: Estimate | undefined): Content {
  if (!estimate) return '';
  const { value, interval } = percent(estimate);
  return markup`${value}${interval && markup` <small>${interval}</small>`}`;
}

function notices({ run, warnings }: Result): Content {
  const notice = (content: Content): Markup => markup`<p class="notice">${content}</p>`;
  return [
    run.partial && notice(`This result is partial: the run stopped after ${howMany(run.events, 'event')} a case.`),
    run.precision?.reached === false &&
      notice(
        `Not every probability reached the precision that was asked for, ${figure(100 * run.precision.target)}\u00a0%.`,
      ),
    warnings.length > 0 &&
      notice(markup`Read these figures with the run's <a href="#warnings">${howMany(warnings.length, 'warning')}</a>.`),
  ];
}

/** The first criterion of each victim, and the first figure of its system's own. */
function headlines(measures: readonly Measure[]): Measure[] {
  return [...groupBy(measures, ({ victim, criterion }) => `${Boolean(criterion)} ${victim}`).values()].map(
    ([first]) => first!,
  );
}

function resultsTable(measure: Measure, { cases, variants, axes }: Layout): Content {
  const across = variants.length > 1 && variants.length <= MOST_COLUMNS && axes.length > 0;
  const down = variants.length > 1 && !across;
  const rows = [...groupBy(cases, ({ sweep }, index) => (across ? JSON.stringify(sweep) : index)).values()].map(
    (row) => [
      ...(down ? [row[0]!.variant] : []),
      ...axes.map((axis) => placeOn(axis, row[0]!)),
      ...row.map((at) => estimateCell(measure.of(at))),
    ],
  );
  const labels = [...(down ? ['Variant'] : []), ...axes.map(axisName)];
  const { quantity, victim, condition } = measure;
  const title = `${capitalised(quantity)} in every case: ${victim}${condition ? `, ${condition}` : ''}`;
  return markup`<details${rows.length <= MOST_OPEN_ROWS && markup` open`}><summary>${title}</summary>${table(
    [...labels, ...(across ? variants : [capitalised(quantity)])],
    rows,
    labels.length,
  )}</details>`;
}

function resultsTables(measures: readonly Measure[], layout: Layout): Content {
  if (layout.cases.length === 1) return undefined;
  if (layout.cases.length * measures.length > MOST_CELLS)
    return aside('The cases are too many for a table here. All are in result.json.');
  return [measures.map((measure) => resultsTable(measure, layout)), aside('Small figures are 95\u00a0% intervals.')];
}

/** The top of the report: the answer, the main plots and the figures of all cases. */
export async function overview(result: Result, layout: Layout, gallery: Gallery): Promise<Markup> {
  const measures = measuresOf(result);
  const leading = headlines(measures);
  const main = leading.flatMap((measure) => mainPanels(measure, layout));
  const further = measures
    .filter((measure) => !leading.includes(measure))
    .flatMap((measure) => mainPanels(measure, layout));
  const more = [...leading.flatMap((measure) => logPanels(measure, layout)), ...further];
  const total = main.length + more.length;
  return markup`<section id="answer">
${leading.map((measure) => markup`<p class="answer">${answerFor(measure, layout)}</p>`)}${notices(result)}
${await gallery.featured(main.slice(0, MOST_PANELS))}
${await gallery.featured(more.slice(0, Math.max(0, MOST_PANELS - main.length)))}
${total > MOST_PANELS && aside(`These are the first ${MOST_PANELS} of ${total} plots.`)}
${resultsTables(measures, layout)}
</section>`;
}
