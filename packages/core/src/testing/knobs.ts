/** Finds the parameters that a check can turn, and the values to turn them to. */
import type { Json } from '../api/metric.js';
import { formsOf, isTuple, type Schema } from '../registry/schema.js';
import { parseQuantity } from '../units/quantity.js';
import { inside, pick, type Random, type Span } from './random.js';
import type { Parameters } from './subject.js';

/** One number, switch or choice among a model's parameters. */
export interface Knob {
  readonly path: readonly string[];
  readonly schema: Schema;
  /** The parameters to start from: an example, with whatever it needs added to hold this one. */
  readonly start: Parameters;
  readonly current: Json | undefined;
}

const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'] as const;
/** How far past its usual value a number without a bound is taken: by this much, or by this factor. */
const REACH = 100;
/** How close to an exclusive bound a number is taken, as a share of its span. */
const NUDGE = 1e-6;

const isMapping = (value: unknown): value is Parameters =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isNumeric = (schema: Schema): boolean =>
  !schema.enum && (schema.type === 'number' || schema.type === 'integer' || BOUNDS.some((key) => key in schema));

const written = (value: number, { unit }: Schema): Json => (unit ? `${value} ${unit}` : value);

/** A copy with `value` at `path`. */
export function withValue<T extends Json | undefined>(whole: T, [key, ...rest]: readonly string[], value: Json): T {
  if (key === undefined) return value as T;
  const copy = (Array.isArray(whole) ? [...(whole as Json[])] : { ...(whole as Parameters) }) as Record<string, Json>;
  copy[key] = withValue(copy[key], rest, value)!;
  return copy as T;
}

function usualValue({ schema, current }: Pick<Knob, 'schema' | 'current'>): number {
  const given = typeof current === 'string' && schema.type ? parseQuantity(current, schema.unit ?? '') : current;
  return [given, schema.default].find((value) => typeof value === 'number') ?? 1;
}

/** The lowest and the highest value to try. */
export function spanOf(knob: Pick<Knob, 'schema' | 'current'>): Span {
  const { schema } = knob;
  const [min, max] = [schema.minimum ?? schema.exclusiveMinimum, schema.maximum ?? schema.exclusiveMaximum];
  const usual = Math.min(Math.max(usualValue(knob), min ?? -Infinity), max ?? Infinity);
  const reach = schema.unit?.startsWith('dB') || usual === 0 ? REACH : REACH * Math.abs(usual);
  const [low, high] = [min ?? usual - reach, max ?? usual + reach];
  const nudge = NUDGE * (high - low);
  const [from, to] = [
    low === schema.exclusiveMinimum ? low + nudge : low,
    high === schema.exclusiveMaximum ? high - nudge : high,
  ];
  const step = stepOf(schema);
  return step ? [Math.ceil(from / step) * step, Math.floor(to / step) * step] : [from, to];
}

function stepOf(schema: Schema): number | undefined {
  return schema.multipleOf ?? (schema.type === 'integer' ? 1 : undefined);
}

function choicesOf(schema: Schema): readonly Json[] | undefined {
  if (schema.type === 'boolean') return [false, true];
  return schema.enum?.map((choice) => (typeof choice === 'number' ? written(choice, schema) : (choice as Json)));
}

/** Every choice; or both ends of a number's span, zero if it lies between, and a distribution if one is allowed. */
export function extremesOf(knob: Knob): readonly Json[] {
  const { schema } = knob;
  if (!isNumeric(schema)) return choicesOf(schema)!;
  const [low, high] = spanOf(knob);
  const ends = [written(low, schema), written(high, schema)];
  const zero = low < 0 && high > 0 ? [written(0, schema)] : [];
  return [...ends, ...zero, ...(schema.random ? [{ [stepOf(schema) ? 'choice' : 'uniform']: ends }] : [])];
}

export function anyValueOf(knob: Knob, random: Random): Json {
  if (!isNumeric(knob.schema) || random() < 0.4) return pick(random, extremesOf(knob));
  const [value, step] = [inside(random, spanOf(knob)), stepOf(knob.schema)];
  return written(step ? Math.round(value / step) * step : Number(value.toPrecision(6)), knob.schema);
}

/** The least that a schema accepts, if that can be made up. Files, text and other models cannot. */
export function madeUp(schema: Schema): Json | undefined {
  if (schema.kind) return undefined;
  if ('const' in schema) return schema.const as Json;
  const forms = formsOf(schema);
  if (forms) return forms.map(madeUp).find((value) => value !== undefined);
  if (isNumeric(schema)) {
    const [low, high] = spanOf({ schema, current: undefined });
    return written(Math.min(Math.max(usualValue({ schema, current: undefined }), low), high), schema);
  }
  if (!schema.properties && schema.type !== 'object') return choicesOf(schema)?.[0];
  const { properties = {}, required = [] } = schema;
  const parts = required.map((name) => [name, madeUp(properties[name] ?? {})] as const);
  return parts.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(parts);
}

function isFormOf(form: Schema, value: Json | undefined): boolean {
  if (!isMapping(value)) return value !== undefined && !form.properties && Array.isArray(value) === !!form.items;
  const tags = Object.entries(form.properties ?? {}).filter(([, inner]) => 'const' in inner);
  return !!form.properties && tags.every(([name, inner]) => (value[name] ?? inner.default) === inner.const);
}

/** The knobs of one example. What it finds no way to turn goes to `passOver`, by its dotted path. */
export function knobsOf(root: Schema, example: Parameters, passOver: (path: string) => void): Knob[] {
  function visit(knob: Knob): Knob[] {
    const { path, schema, start, current } = knob;
    const replaced = (inner: Schema): Knob[] => {
      const value = madeUp(inner);
      if (value !== undefined)
        return visit({ path, schema: inner, start: withValue(start, path, value), current: value });
      passOver(path.join('.'));
      return [];
    };
    const below = (key: string, inner: Schema): Knob[] =>
      visit({ path: [...path, key], schema: inner, start, current: (current as Parameters)[key] });

    const forms = formsOf(schema);
    if (forms)
      return forms.flatMap((form) => (isFormOf(form, current) ? visit({ ...knob, schema: form }) : replaced(form)));
    if ('const' in schema) return [];
    if (isNumeric(schema) || choicesOf(schema)) return [knob];
    const { properties, items } = schema;
    if (properties && isMapping(current))
      return Object.entries(properties).flatMap(([key, inner]) => below(key, inner));
    if (properties && current === undefined) return replaced(schema);
    if (items && Array.isArray(current)) {
      // One entry speaks for a list whose entries are alike.
      return (isTuple(items) ? items : [items]).slice(0, current.length).flatMap((inner, i) => below(String(i), inner));
    }
    passOver(path.join('.'));
    return [];
  }
  return visit({ path: [], schema: { properties: {}, ...root }, start: example, current: example });
}
