import type { Result } from '@guardband/core';
import { counted } from '@guardband/core/internal';
import { answerFor } from './answer.js';
import type { Gallery } from './gallery.js';
import { logPanels, mainPanels, staysAtZero } from './main-panels.js';
import { aside, markup, notice, type Content, type Markup } from './markup.js';
import { headlines, type Layout, type Measure } from './measures.js';
import { resultsTables } from './results-tables.js';
import { significant } from './words.js';

const MOST_PANELS = 18;

function notices({ run, warnings }: Result): Content {
  return [
    run.partial && notice(`This result is partial: the run stopped after ${counted(run.events, 'event')} a case.`),
    run.precision?.reached === false &&
      notice(
        `Not every probability reached the precision that was asked for, ${significant(100 * run.precision.target)}\u00a0%.`,
      ),
    warnings.length > 0 &&
      notice(markup`Read these figures with the run's <a href="#warnings">${counted(warnings.length, 'warning')}</a>.`),
  ];
}

/** The top of the report: the answer, the main plots and the figures of all cases. */
export async function overview(
  result: Result,
  measures: readonly Measure[],
  layout: Layout,
  gallery: Gallery,
): Promise<Markup> {
  const leading = headlines(measures);
  const main = leading.flatMap((measure) => mainPanels(measure, layout));
  const further = measures
    .filter((measure) => !leading.includes(measure) && !staysAtZero(measure, layout))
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
