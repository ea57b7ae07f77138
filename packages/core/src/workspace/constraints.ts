import type { ErrorObject } from 'ajv';
import { messageOf } from '../errors.js';
import { formsOf, validatorOf, type Schema } from '../registry/schema.js';
import { withUnit } from '../units/quantity.js';
import { listOf, quote, suggest, type Complaint } from '../wording.js';

/** The keywords that ajv checks on a value whose parts have been read. Small schemas compile fast and are shared. */
const KEYWORDS = [
  ...['enum', 'const', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ...['pattern', 'minLength', 'maxLength', 'minItems', 'maxItems', 'uniqueItems', 'contains'],
  ...[
    'minProperties',
    'maxProperties',
    'dependencies',
    'propertyNames',
    'if',
    'then',
    'else',
    'not',
    'allOf',
    'anyOf',
    'oneOf',
  ],
];

const COMPARISONS: { readonly [sign: string]: string } = {
  '>=': 'at least',
  '<=': 'at most',
  '>': 'above',
  '<': 'below',
};

const validators = new WeakMap<Schema, (value: unknown) => ErrorObject[]>();

function compile(schema: Schema): (value: unknown) => ErrorObject[] {
  const keywords = KEYWORDS.filter((keyword) => keyword in schema && !(formsOf(schema) && keyword.endsWith('Of')));
  const rules = Object.fromEntries(keywords.map((keyword) => [keyword, schema[keyword]]));
  if (schema.type === 'integer') rules.type = 'integer';
  return Object.keys(rules).length > 0 ? validatorOf(rules) : () => [];
}

function complaintOf(error: ErrorObject, value: unknown, schema: Schema): Complaint {
  const { keyword, params, instancePath } = error;
  const limit = params.limit as number;
  const shown = typeof value === 'number' ? withUnit(value, schema.unit) : quote(String(value));
  const count = `${limit} ${limit === 1 ? 'entry' : 'entries'}`;
  if (instancePath !== '') return { message: `${instancePath.slice(1).replaceAll('/', '.')} ${error.message}.` };
  switch (keyword) {
    case 'minimum':
    case 'maximum':
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return {
        message: `It must be ${COMPARISONS[params.comparison as string]} ${withUnit(limit, schema.unit)}, but is ${shown}.`,
      };
    case 'type':
      return { message: `It must be a whole number, but is ${shown}.` };
    case 'enum':
    case 'const': {
      const allowed = ((params.allowedValues ?? [params.allowedValue]) as unknown[]).map(String);
      return {
        message: `${shown} is not one of the choices.`,
        hint: typeof value === 'string' ? suggest(value, allowed) : `Use ${listOf(allowed)}.`,
      };
    }
    case 'minItems':
    case 'minProperties':
      return {
        message: `It needs at least ${count}.`,
        hint: schema.properties && `Use ${listOf(Object.keys(schema.properties))}.`,
      };
    case 'maxItems':
    case 'maxProperties':
      return { message: `It has too many entries: the limit is ${count}.` };
    case 'anyOf':
    case 'oneOf': {
      const choices = schema[keyword]?.map(({ required }) => required?.join(' with '));
      if (choices?.every(Boolean))
        return { message: `Give ${keyword === 'oneOf' ? 'just' : 'at least'} one of ${listOf(choices as string[])}.` };
    }
  }
  return { message: `It ${error.message}.` };
}

/** What ajv has against a value in the manifest's units. */
export function violations(value: unknown, schema: Schema): Complaint[] {
  let validate = validators.get(schema);
  try {
    if (!validate) validators.set(schema, (validate = compile(schema)));
  } catch (error) {
    return [{ message: `The model's manifest is broken here: ${messageOf(error)}.` }];
  }
  return validate(value)
    .filter(({ keyword, schemaPath }) => keyword !== 'if' && !/\/(any|one)Of\//.test(schemaPath))
    .map((error) => complaintOf(error, value, schema));
}
