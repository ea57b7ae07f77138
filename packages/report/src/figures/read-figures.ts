import { InputError, type Result } from '@guardband/core';
import { Ajv } from 'ajv';
import { FIGURES_FORMAT, type Figures } from './figures.js';

const [string, number, level] = [{ type: 'string' }, { type: 'number' }, { type: ['number', 'null'] }];
const listOf = (items: object): object => ({ type: 'array', items });
const named = (additionalProperties: object): object => ({ type: 'object', additionalProperties });
const fields = (all: object, optional = {}): object => {
  return { type: 'object', properties: { ...all, ...optional }, required: Object.keys(all) };
};
const placeIn = (list: unknown): object => {
  return { type: 'integer', minimum: 0, exclusiveMaximum: Array.isArray(list) ? list.length : 0 };
};

/** The schema of these very figures, in which a place must lie inside its list. */
function schemaOf({ quantiles, maps, patterns, emissions }: Partial<Figures>, cases: Result['cases']): object {
  const numbers = listOf(number);
  const trace = { x: numbers, y: listOf(level) };
  const role = { enum: ['victim', 'wanted', 'interferer'] };
  const group = fields({ name: string, role, count: number, xKm: numbers, yKm: numbers, beamsDeg: listOf(numbers) });
  const victimBandMHz = { ...numbers, minItems: 2 };
  const signals = named(placeIn(quantiles));
  const victim = fields({
    signals,
    maps: listOf(placeIn(maps)),
    patterns: listOf(placeIn(patterns)),
    emissions: listOf(placeIn(emissions)),
    missing: listOf(string),
  });
  return fields({
    format: { const: FIGURES_FORMAT },
    percents: numbers,
    quantiles: listOf(listOf(level)),
    maps: listOf(fields({ event: number, groups: { ...listOf(group), minItems: 1 } }, { lobe: fields(trace) })),
    patterns: listOf(fields({ system: string, model: string, cuts: listOf(fields({ label: string, ...trace })) })),
    emissions: listOf(
      fields({ name: string, event: number, resolutionMHz: number, victimBandMHz, inBandDbm: level, ...trace }),
    ),
    cases: {
      ...listOf(fields({ index: placeIn(cases), victims: named(victim), systems: named(signals) })),
      minItems: 1,
    },
  });
}

/** The figures of a result, checked, since it may come from a file. */
export function readFigures({ figures, cases }: Result): Figures | undefined {
  if (figures === undefined) return undefined;
  const ajv = new Ajv({ allowUnionTypes: true, validateSchema: false });
  const isValid = ajv.compile<Figures>(schemaOf((figures ?? {}) as Partial<Figures>, cases));
  if (isValid(figures)) return figures;
  const { instancePath, message } = isValid.errors![0]!;
  throw new InputError({
    path: `figures${instancePath.replaceAll('/', '.')}`,
    message: `The figures of this result are damaged, or come from another release: the value ${message}.`,
    hint: 'Run the study again with --out, or remove "figures" from the result to get a report without them.',
  });
}
