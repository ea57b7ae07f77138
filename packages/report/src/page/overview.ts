import type { Result } from '@guardband/core';
import { groupBy } from '../lists.js';
import { answerFor } from './answer.js';
import type { Gallery } from './gallery.js';
import { logPanels, mainPanels } from './main-panels.js';
import { aside, markup, type Content, type Markup } from './markup.js';
import { measuresOf, type Layout, type Measure } from './measures.js';
import { resultsTables } from './results-tables.js';
import { figure, howMany } from './words.js';

const MOST_PANELS = 18;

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
${leading.map((measure) => markup`<p class="answer">${answerFor(measure, layout)}</p>`)}
${leading.length === 0 && markup`<p class="answer">No victim has a criterion, so the result is the distributions below.</p>`}
${notices(result)}
${await gallery.featured(main.slice(0, MOST_PANELS))}
${await gallery.featured(more.slice(0, Math.max(0, MOST_PANELS - main.length)))}
${total > MOST_PANELS && aside(`These are the first ${MOST_PANELS} of ${total} plots.`)}
${resultsTables(measures, layout)}
</section>`;
}
