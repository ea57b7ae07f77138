/** Puts the schema of a model's parameters into words, for `plugins show` and the model reference. */
import { formsOf, isTuple, type Schema } from '@guardband/core/internal';
import type { ParameterSchema } from '@guardband/core/plugin';
import { stringify } from 'yaml';

/** One parameter. Code in its texts stands between backticks. */
export interface Parameter {
  /** Its dotted path, where `N` is any entry of a list and `NAME` any key. */
  readonly name: string;
  /** The kind of value, with its unit and bounds. */
  readonly takes: string;
  /** When what holds it is given. */
  readonly required: boolean;
  /** As a workspace would write it. */
  readonly default?: string;
  readonly description: string;
}

/** A value as a workspace writes it on one line. */
export function flowYaml(value: unknown): string {
  return stringify(value, { collectionStyle: 'flow', lineWidth: 0 }).trim().replace(/\[ /g, '[').replace(/ \]/g, ']');
}

const code = (value: unknown): string => `\`${flowYaml(value)}\``;

function eitherOf(words: readonly string[]): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} or ${words.at(-1)}`;
}

/** Such as `0 to 100 km` or `above 0 MHz`; only the unit if there are no bounds. */
export function boundsText({ minimum, maximum, exclusiveMinimum, exclusiveMaximum, unit = '' }: Schema): string {
  if (minimum !== undefined && maximum !== undefined) return `${minimum} to ${maximum} ${unit}`.trim();
  const bounds = { 'at least': minimum, above: exclusiveMinimum, 'at most': maximum, below: exclusiveMaximum };
  const given = Object.entries(bounds).filter(([, bound]) => bound !== undefined);
  return `${given.map((words) => words.join(' ')).join(' and ')} ${unit}`.trim();
}

function numberText(schema: Schema): string {
  const { type, unit, random, multipleOf } = schema;
  const noun = type === 'integer' ? 'a whole number' : unit ? '' : 'a number';
  const parts = [noun, boundsText(schema), multipleOf && `in steps of ${multipleOf}`, random && 'or a distribution'];
  return parts.filter(Boolean).join(', ');
}

function listText({ items, minItems = 0, maxItems }: Schema): string {
  if (isTuple(items)) {
    const parts = items.map((item, i) => (i < minItems ? '' : 'optionally ') + takes(item));
    return `[${parts.join(parts.some((part) => part.includes(',')) ? '; ' : ', ')}]`;
  }
  const length =
    minItems === maxItems ? `${minItems}` : boundsText({ minimum: minItems || undefined, maximum: maxItems });
  return `a list${length && ` of ${length}`}${items ? `, each ${takes(items)}` : ''}`;
}

function takes(schema: Schema): string {
  const { kind, type, unit } = schema;
  if (kind) {
    const fallback = schema.defaultModel ? ` (${code(schema.defaultModel)} if none is named)` : '';
    return `${kind === 'antenna' ? 'an' : 'a'} ${kind} model${fallback}${schema.stack ? ', or a list of them' : ''}`;
  }
  const values = 'const' in schema ? [schema['const']] : schema.enum;
  if (values) return `${eitherOf(values.map(code))} ${unit ?? ''}`.trim();
  const forms = formsOf(schema);
  if (forms) return [...new Set(forms.map(takes))].join(', or ');
  if (type === 'number' || type === 'integer') return numberText(schema);
  if (type === 'array') return listText(schema);
  if (type === 'string') return schema.file ? 'a file' : 'text';
  if (type === 'boolean') return '`true` or `false`';
  return type === 'object' || schema.properties ? 'a mapping' : 'any value';
}

/** A default, whose numbers are in the manifest's units, with those units written out. */
function withUnits(value: unknown, schema: Schema = {}): unknown {
  const { unit, items, properties } = schema;
  if (typeof value === 'number') {
    const own = unit ?? formsOf(schema)?.find((form) => form.unit)?.unit;
    return own ? `${value} ${own}` : value;
  }
  if (Array.isArray(value)) return value.map((item, i) => withUnits(item, isTuple(items) ? items[i] : items));
  if (typeof value !== 'object' || value === null || !properties) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withUnits(inner, properties[key])]));
}

/** The keys of one form among several say which form they belong to, as in "With `mode: attenuation`." */
function keysOfForm(form: Schema): Parameter[] {
  const [tag, schema] = Object.entries(form.properties ?? {}).find(([, inner]) => 'const' in inner) ?? [];
  if (!schema) return keysOf(form);
  const condition = `With \`${tag}: ${flowYaml(schema['const'])}\`.`;
  return keysOf(form).map((key) =>
    key.name === tag || key.name.includes('.')
      ? key
      : { ...key, description: `${condition} ${key.description}`.trim() },
  );
}

function under(name: string, keys: readonly Parameter[]): Parameter[] {
  return keys.map((key) => ({ ...key, name: `${name}.${key.name}` }));
}

function keysOf(schema: Schema): Parameter[] {
  const { properties = {}, required = [], additionalProperties, items } = schema;
  const forms = formsOf(schema);
  if (forms) return forms.flatMap(keysOfForm);
  if (isTuple(items)) return items.flatMap((item, i) => under(String(i), keysOf(item)));
  if (items) return under('N', keysOf(items));
  const all = { ...properties, ...(typeof additionalProperties === 'object' && { NAME: additionalProperties }) };
  return Object.entries<Schema>(all).flatMap(([name, inner]) => [
    {
      name,
      takes: takes(inner),
      required: required.includes(name),
      ...(inner['default'] !== undefined && { default: flowYaml(withUnits(inner['default'], inner)) }),
      description: inner.description ?? '',
    },
    ...under(name, keysOf(inner)),
  ]);
}

/** A mapping with more keys than this, which repeats an earlier one, points to that. */
const FEW_KEYS = 2;

/** Every parameter, nested ones after what holds them. */
export function describeParameters(schema: ParameterSchema): Parameter[] {
  const all = keysOf(schema);
  const firstWith = new Map<string, string>();
  const listed: Parameter[] = [];
  for (let i = 0; i < all.length; i++) {
    const parameter = all[i]!;
    const prefix = `${parameter.name}.`;
    const end = all.findIndex(({ name }, j) => j > i && !name.startsWith(prefix));
    const inside = all.slice(i + 1, end < 0 ? undefined : end);
    const keys = JSON.stringify(inside.map((key) => ({ ...key, name: key.name.slice(prefix.length) })));
    const twin = inside.length > FEW_KEYS ? firstWith.get(keys) : undefined;
    if (twin === undefined) {
      firstWith.set(keys, parameter.name);
      listed.push(parameter);
    } else {
      const where = twin === parameter.name ? 'above' : `under \`${twin}\``;
      listed.push({ ...parameter, takes: `${parameter.takes}, with the keys listed ${where}` });
      i += inside.length;
    }
  }
  return listed;
}
