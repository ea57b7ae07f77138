const string = { type: 'string' };
const number = { type: 'number' };
const numberOrNull = { type: ['number', 'null'] };
const sweepValue = { type: ['number', 'string', 'boolean'] };
const list = (items: object): object => ({ type: 'array', items });
const byName = (additionalProperties: object): object => ({ type: 'object', additionalProperties });

/** Further keys are allowed, since a release may add to the result without changing its format. */
function record(required: Record<string, object>, optional: Record<string, object> = {}): object {
  return { type: 'object', required: Object.keys(required), properties: { ...required, ...optional } };
}

const estimate = record({
  value: numberOrNull,
  interval: { type: ['array', 'null'], items: number, minItems: 2, maxItems: 2 },
});
const probabilities = byName(byName(estimate));
const signals = byName(
  record({
    unit: string,
    mean: numberOrNull,
    sd: numberOrNull,
    min: numberOrNull,
    max: numberOrNull,
    percentiles: byName(numberOrNull),
  }),
);
const estimates = byName(estimate);
const interferer = record(
  { name: string, from: string, share: numberOrNull, alone: estimate },
  { sites: list(record({ name: string, share: numberOrNull })) },
);
const victim = record(
  {
    events: number,
    eligible: number,
    criteria: byName(number),
    probability: probabilities,
    signals,
    interferers: list(interferer),
    worstEvent: numberOrNull,
  },
  { estimates, difference: record({ from: string, probability: probabilities }), metrics: { type: 'object' } },
);
const model = record({ kind: string, id: string, title: string, source: string, package: string, version: string });

/** The JSON Schema of a result. */
export const RESULT_SCHEMA = record({
  run: record(
    {
      version: string,
      started: string,
      seconds: number,
      host: string,
      threads: number,
      events: number,
      partial: { type: 'boolean' },
    },
    { precision: record({ target: number, reached: { type: 'boolean' } }) },
  ),
  study: record(
    {
      name: string,
      seed: number,
      axes: list(record({ path: string, unit: string, values: list(sweepValue) })),
      models: list(model),
      workspace: string,
      files: byName(string),
      overrides: { type: 'object' },
    },
    { description: string, base64: byName(string) },
  ),
  warnings: list(record({ code: string, message: string }, { hint: string, file: string, line: number, path: string })),
  cases: {
    ...list(
      record(
        { variant: string, sweep: byName(sweepValue), victims: byName(victim) },
        { systems: byName(record({ signals }, { estimates })) },
      ),
    ),
    minItems: 1,
  },
});
