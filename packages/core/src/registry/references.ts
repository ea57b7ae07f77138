import { InputError } from '../errors.js';
import { quote, suggest } from '../wording.js';
import definitions from './definitions.json' with { type: 'json' };
import { mapSchemas, mergeSchemas, type Schema } from './schema.js';

const named = (prefix: string, schemas: unknown = {}): [string, Schema][] =>
  Object.entries(schemas as Record<string, Schema>).map(([name, schema]) => [prefix + name, schema]);

/** A schema with each `$ref` written out: `guardband:NAME` from core's definitions, `#/definitions/NAME` from its own. */
export function resolveReferences({ definitions: own, ...root }: Schema): Schema {
  const targets = new Map([...named('guardband:', definitions), ...named('#/definitions/', own)]);
  const resolve = ({ $ref, ...siblings }: Schema, open: readonly string[]): Schema => {
    const schema = mapSchemas(siblings, (inner) => resolve(inner, open));
    if (typeof $ref !== 'string') return schema;
    const target = targets.get($ref);
    if (!target)
      throw new InputError({ message: `Unknown $ref ${quote($ref)}.`, hint: suggest($ref, [...targets.keys()]) });
    if (open.includes($ref)) throw new InputError({ message: `The $ref ${quote($ref)} refers to itself.` });
    return mergeSchemas(resolve(target, [...open, $ref]), schema);
  };
  return resolve(root, []);
}
