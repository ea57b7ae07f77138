import { KINDS } from '../api/manifest.js';

const text = { type: 'string', minLength: 1 };
const number = { type: 'number' };
const flag = { type: 'boolean' };
const object = { type: 'object' };
const count = { type: 'integer', minimum: 0 };
const parameter = { $ref: '#/definitions/parameter' };
const parameters = { type: 'array', minItems: 1, items: parameter };
const byName = { type: 'object', additionalProperties: parameter };

/** Draft 7 keywords that ajv alone reads. */
const PASSED_ON = [
  ...['$schema', '$comment', 'title', 'examples', 'default', 'const', 'format', 'deprecated', 'contains'],
  ...['dependencies', 'propertyNames', 'if', 'then', 'else', 'not', 'allOf', 'additionalItems'],
];

/** Closed, so that a misspelt `unit` or `minimum` cannot pass unseen. */
const PARAMETER = {
  type: 'object',
  additionalProperties: false,
  properties: {
    ...Object.fromEntries(PASSED_ON.map((keyword) => [keyword, true])),
    $ref: text,
    definitions: byName,
    description: text,
    type: { enum: ['number', 'integer', 'string', 'boolean', 'array', 'object'] },
    enum: { type: 'array', minItems: 1 },
    unit: { type: 'string' },
    random: flag,
    file: flag,
    kind: { enum: KINDS },
    defaultModel: text,
    stack: flag,
    minimum: number,
    maximum: number,
    exclusiveMinimum: number,
    exclusiveMaximum: number,
    multipleOf: { type: 'number', exclusiveMinimum: 0 },
    pattern: text,
    minLength: count,
    maxLength: count,
    properties: byName,
    additionalProperties: { if: flag, else: parameter },
    required: { type: 'array', items: text },
    minProperties: count,
    maxProperties: count,
    items: { if: { type: 'array' }, then: parameters, else: parameter },
    minItems: count,
    maxItems: count,
    uniqueItems: flag,
    anyOf: parameters,
    oneOf: parameters,
  },
};

/** The JSON Schema of what a manifest says of one model. */
export const MODEL_SCHEMA = {
  type: 'object',
  additionalProperties: false,
  required: ['kind', 'id', 'title', 'source', 'module', 'parameters'],
  properties: {
    $schema: text,
    kind: { enum: KINDS },
    id: { type: 'string', pattern: '^[A-Za-z0-9][A-Za-z0-9._-]*$' },
    title: text,
    description: text,
    source: text,
    module: text,
    parameters: parameter,
    valid: {
      type: 'object',
      additionalProperties: { type: 'array', minItems: 2, maxItems: 2, items: { type: ['number', 'null'] } },
    },
    additive: flag,
    examples: { type: 'array', items: object },
    reference: {
      type: 'array',
      items: {
        type: 'object',
        additionalProperties: false,
        required: ['source', 'inputs', 'expected', 'tolerance'],
        properties: {
          source: text,
          parameters: object,
          inputs: object,
          expected: number,
          tolerance: { ...number, minimum: 0 },
        },
      },
    },
  },
  definitions: { parameter: PARAMETER },
};

/** The JSON Schema of the file that a plugin's `package.json` names. */
export const PLUGIN_SCHEMA = {
  type: 'object',
  additionalProperties: false,
  required: ['format', 'apiVersion', 'models'],
  properties: {
    $schema: text,
    format: { const: 1 },
    apiVersion: { type: 'integer' },
    models: { type: 'array', items: { type: ['string', 'object'] } },
  },
};

/** Every key that a manifest may hold somewhere, to suggest from. */
export const MANIFEST_KEYS = [PLUGIN_SCHEMA, MODEL_SCHEMA, MODEL_SCHEMA.properties.reference.items, PARAMETER].flatMap(
  ({ properties }) => Object.keys(properties),
);
