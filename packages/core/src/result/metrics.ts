import type { Json, Reading, VictimColumns, VictimEvent } from '../api/metric.js';
import type { Made } from '../models/model-use.js';
import { SimpleForm } from '../models/simple-form.js';
import type { Book } from '../tally/book.js';

function tallySimple(book: Book, { use, model }: Made<'metric'>, columns: VictimColumns): Reading<Json> {
  const { wantedDbm, noiseDbm, interferenceMw, eligible } = columns;
  const lacks = (what: string) => (): never => use.refuse(`The metric ${use.id} reads ${what}, which a victim lacks.`);
  const form = new SimpleForm(use);
  const event = form.view<VictimEvent>(
    { wantedDbm, noiseDbm, interferenceDbm: interferenceMw.all.toDb() },
    {},
    {
      ...(wantedDbm ? {} : { wantedDbm: lacks('the wanted signal') }),
      ...(noiseDbm ? {} : { noiseDbm: lacks('the noise level') }),
    },
  );
  const values = form.column(model, () => model.value!(event), eligible);
  const histogram = book.histogram(values, { unit: model.unit ?? '', binWidth: model.binWidth, where: eligible });
  return () => histogram().statistics();
}

/** What a model of kind `metric` makes of a victim. */
export function tallyMetric(book: Book, metric: Made<'metric'>, columns: VictimColumns): Reading<Json> {
  const { use, model } = metric;
  if (!model.measure && !model.value) use.fail('has neither a function value nor a function measure');
  const read = book.inNameOf(use, () =>
    model.measure ? model.measure(columns, book) : tallySimple(book, metric, columns),
  );
  const refuseNaN = (_: string, value: unknown): unknown => (Number.isNaN(value) ? use.fail('gave NaN') : value);
  return () => use.attempt(() => JSON.parse(JSON.stringify(read() ?? null, refuseNaN)) as Json);
}
