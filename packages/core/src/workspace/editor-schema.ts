import type { Json } from '../api/metric.js';
import type { Registry } from '../registry/registry.js';
import { formsOf, mapSchemas, type Schema } from '../registry/schema.js';
import { withUnit } from '../units/quantity.js';
import { isLevel, needsUnit, spellingsOf, unitNamed, unitsLike } from '../units/units.js';
import { distributionSchema } from './distributions.js';
import { CASES, SCENARIO, SETTINGS } from './format.js';
import { schemaInPlace } from './read-model.js';

const NUMBER = String.raw`^\s*[-+−–]?\s*(\d[\d_\s]*\.?\d*|\.\d+)([eE][-+]?\d+)?\s*`;
const INCLUDE = { type: 'string', description: 'A file whose keys stand here. Keys beside it take their place.' };
const WHOLLY_INCLUDED = {
  type: 'object',
  properties: { include: INCLUDE },
  required: ['include'],
  additionalProperties: false,
};

/** Required keys may come from an included file, which an editor does not see. */
function unlessIncluded(required: readonly string[]): Schema {
  return required.length > 0
    ? { if: { anyOf: [{ required: ['include'] }, { required: ['<<'] }] }, else: { required } }
    : {};
}

/** Turns the schemas that manifests give into plain draft 7 for what users write. */
class Translator {
  readonly definitions: Record<string, Schema> = {};
  readonly #names = new Map<string, string>();

  constructor(readonly registry: Registry) {}

  translate(schema: Schema): Schema {
    const { description, default: fallback, unit } = schema;
    const notes = {
      ...(description && { description }),
      ...(fallback !== undefined && {
        default: unit && typeof fallback === 'number' ? withUnit(fallback, unit) : fallback,
      }),
    };
    if (schema.kind) return { ...notes, ...this.#place(schema) };
    if (schema.type === 'number' || schema.type === 'integer') return { ...notes, ...this.#number(schema) };
    if (schema.type === 'string') return { ...notes, type: ['string', 'number'] };
    const { required = [], ...rest } = schema;
    if (formsOf(schema)) return { ...notes, anyOf: formsOf(schema)!.map((form) => this.translate(form)) };
    // Rules across keys speak of converted numbers, so they are left to Guardband.
    const kept = [
      'type',
      'enum',
      'const',
      'properties',
      'additionalProperties',
      'items',
      'minItems',
      'maxItems',
      'minProperties',
      'maxProperties',
    ];
    const plain = mapSchemas(Object.fromEntries(Object.entries(rest).filter(([key]) => kept.includes(key))), (inner) =>
      this.translate(inner),
    );
    if (schema.type === 'array') return { ...notes, anyOf: [plain, WHOLLY_INCLUDED] };
    if (schema.type !== 'object' && !schema.properties) return { ...notes, ...plain };
    const properties = { ...plain.properties, include: INCLUDE, '<<': {} };
    return { ...notes, additionalProperties: false, ...plain, properties, ...unlessIncluded(required) };
  }

  /** A reference to a definition, which is made on first use and may refer to itself. */
  #shared(label: string, key: unknown, make: () => Schema): Schema {
    const identity = JSON.stringify([label, key]);
    if (!this.#names.has(identity)) {
      const name = `${label}-${this.#names.size}`;
      this.#names.set(identity, name);
      this.definitions[name] = make();
    }
    return { $ref: `#/definitions/${this.#names.get(identity)}` };
  }

  #number(schema: Schema): Schema {
    const { type, minimum, maximum, exclusiveMinimum, exclusiveMaximum, unit: name = '', random, difference } = schema;
    const unit = unitNamed(name);
    const units = difference && isLevel(unit) ? [...unitsLike(unit).filter(isLevel), unitNamed('dB')] : unitsLike(unit);
    const spellings = units.flatMap(spellingsOf).map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
    const bare = !needsUnit(unit) || (difference === true && isLevel(unit));
    const written = this.#shared('quantity', [name, difference], () => ({
      type: 'string',
      pattern: `${NUMBER}(${spellings.join('|')})${bare ? '?' : ''}\\s*$`,
      patternErrorMessage: name === '' ? 'Expected a number.' : `Expected a number with a unit such as ${name}.`,
    }));
    const forms: Schema[] = [written];
    if (bare) forms.push({ type, minimum, maximum, exclusiveMinimum, exclusiveMaximum });
    if (random) forms.push(this.#shared('distribution', name, () => this.translate(distributionSchema(name))));
    return { anyOf: forms };
  }

  #place(place: Schema): Schema {
    const { kind, defaultModel, properties, required } = place;
    const one = this.#shared(kind!, [defaultModel, properties, required], () => {
      const models = this.registry.ofKind(kind!);
      const rules = models.map((entry) => {
        const { id, title, description = '' } = entry.manifest;
        const own = this.translate({ ...schemaInPlace(entry, place), type: 'object' });
        const named = { properties: { model: { const: id } }, required: ['model'] };
        const unnamed = { not: { anyOf: ['model', 'include', '<<'].map((key) => ({ required: [key] })) } };
        return {
          if: id === defaultModel ? { anyOf: [named, unnamed] } : named,
          then: {
            ...own,
            properties: { model: { description: `${title}. ${description}`.trim() }, ...own.properties },
          },
        };
      });
      return {
        type: 'object',
        properties: {
          model: models.length > 0 ? { enum: models.map(({ manifest }) => manifest.id) } : { not: {} },
          include: INCLUDE,
        },
        ...unlessIncluded(defaultModel ? [] : ['model']),
        ...(rules.length > 0 && { allOf: rules }),
      };
    });
    return place.stack ? { if: { type: 'array' }, then: { items: one, minItems: 1 }, else: one } : { allOf: [one] };
  }
}

/** The JSON Schema (draft 7) of a workspace with the registry's models, by which editors complete and check it. */
export function workspaceSchema(registry: Registry): { readonly [keyword: string]: Json } {
  const translator = new Translator(registry);
  const { interference } = SCENARIO.properties;
  const root = translator.translate({
    type: 'object',
    required: SCENARIO.required,
    properties: {
      ...SETTINGS.properties,
      ...SCENARIO.properties,
      // A co-located entry needs no placement.
      interference: { ...interference, items: { ...interference.items, required: ['from', 'to', 'propagation'] } },
    },
  });
  const value = { type: ['string', 'number', 'boolean'] };
  const range = translator.translate({
    type: 'object',
    properties: { from: value, to: value, step: value },
    required: ['from', 'to', 'step'],
  });
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Guardband workspace',
    ...root,
    properties: {
      ...root.properties,
      variants: {
        ...CASES.variants,
        type: 'object',
        properties: { include: INCLUDE },
        additionalProperties: { type: ['object', 'null'] },
      },
      sweep: {
        ...CASES.sweep,
        type: 'object',
        properties: { include: INCLUDE },
        additionalProperties: { anyOf: [{ type: 'array', minItems: 1, items: value }, range] },
      },
    },
    definitions: translator.definitions,
  };
  return JSON.parse(JSON.stringify(schema)) as Record<string, Json>;
}
