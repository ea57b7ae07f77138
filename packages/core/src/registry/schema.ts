import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import type { ParameterSchema } from '../api/manifest.js';

/** A parameter's schema, with the standard keywords that Guardband reads itself. */
export interface Schema extends ParameterSchema {
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly properties?: { readonly [name: string]: Schema };
  readonly additionalProperties?: Schema | boolean;
  readonly required?: readonly string[];
  readonly items?: Schema | readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly exclusiveMinimum?: number;
  readonly exclusiveMaximum?: number;
  readonly multipleOf?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
}

let ajv: Ajv | undefined;
const compiled = new Map<string, ValidateFunction>();

/** A function that gives ajv's errors for a value. Equal schemas are compiled once, since start-up time counts. */
export function validatorOf(schema: object): (value: unknown) => ErrorObject[] {
  ajv ??= new Ajv({
    allErrors: true,
    strict: false,
    meta: false,
    validateSchema: false,
    validateFormats: false,
    ownProperties: true,
    multipleOfPrecision: 9,
    code: { optimize: false },
  });
  const key = JSON.stringify(schema);
  const validate = compiled.get(key) ?? ajv.compile(schema);
  compiled.set(key, validate);
  return (value) => (validate(value) ? [] : validate.errors!);
}

/** The forms that a value may take. Beside a type, `anyOf` and `oneOf` only constrain it. */
export function formsOf(schema: Schema): readonly Schema[] | undefined {
  return schema.type === undefined && !schema.properties ? (schema.oneOf ?? schema.anyOf) : undefined;
}

export function isTuple(items: Schema['items']): items is readonly Schema[] {
  return Array.isArray(items);
}

/** A schema with `change` applied to each schema directly inside it. */
export function mapSchemas(schema: Schema, change: (inner: Schema) => Schema): Schema {
  const { properties, additionalProperties, items, anyOf, oneOf } = schema;
  return {
    ...schema,
    ...(properties && {
      properties: Object.fromEntries(Object.entries(properties).map(([name, inner]) => [name, change(inner)])),
    }),
    ...(typeof additionalProperties === 'object' && { additionalProperties: change(additionalProperties) }),
    ...(items && { items: isTuple(items) ? items.map(change) : change(items) }),
    ...(anyOf && { anyOf: anyOf.map(change) }),
    ...(oneOf && { oneOf: oneOf.map(change) }),
  };
}

/** `over` laid on `under`. Their properties and required keys add up. */
export function mergeSchemas(under: Schema, over: Schema): Schema {
  return {
    ...under,
    ...over,
    ...(under.properties && over.properties && { properties: { ...under.properties, ...over.properties } }),
    ...(under.required && over.required && { required: [...new Set([...under.required, ...over.required])] }),
  };
}
