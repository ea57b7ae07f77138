import type { Schema } from '../registry/schema.js';
import { nearest, quote, suggest } from '../wording.js';
import { expected, type Input, type Reading } from './reading.js';
import { below, treeOf } from './tree.js';

const ANYTHING: Schema = {};

function unknownKeyHint(key: string, names: readonly string[], valueless: boolean): string {
  if (valueless && /^\d/.test(key)) return 'Between brackets a comma separates entries. Write a decimal point.';
  if (valueless && key.includes(':')) return 'Put a space after the colon.';
  return suggest(key, names);
}

/** A mapping with its keys in the user's order, then the defaults. `owner` names the model that it belongs to. */
export function readMapping(input: Input, reading: Reading, owner?: string): Record<string, unknown> | undefined {
  const { tree, schema, path } = input;
  const { properties = {}, additionalProperties = false, required = [] } = schema;
  const names = Object.keys(properties);
  if (tree.type !== 'mapping')
    return expected('a mapping', input, reading, names.length > 0 ? `Its keys are ${names.join(', ')}.` : undefined);

  const values = new Map<string, unknown>();
  const misspelt = new Set<string | undefined>();
  for (const [key, child] of tree.entries) {
    const inner = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (inner) {
      values.set(key, reading.read({ tree: child, schema: inner === true ? ANYTHING : inner, path: below(path, key) }));
      continue;
    }
    misspelt.add(nearest(key, names));
    reading.findings.refuse(child.origin, below(path, key), {
      message: `Unknown key ${quote(key)}${owner ? ` for ${owner}` : ''}.`,
      hint: unknownKeyHint(key, names, child.type === 'scalar' && child.value === null),
    });
  }
  for (const [key, inner] of Object.entries(properties)) {
    if (values.has(key) || inner.default === undefined) continue;
    const fallback = treeOf(inner.default, { ...tree.origin, isDefault: true });
    values.set(key, reading.read({ tree: fallback, schema: inner, path: below(path, key) }));
  }
  const missing = required.filter((key) => !values.has(key));
  for (const key of missing.filter((name) => !misspelt.has(name))) {
    reading.findings.refuse(tree.origin, path, {
      message: `"${key}" is missing.`,
      hint: howToGive(key, properties[key]),
    });
  }
  const sound = misspelt.size === 0 && missing.length === 0 && ![...values.values()].includes(undefined);
  return sound ? Object.fromEntries(values) : undefined;
}

function howToGive(key: string, { enum: choices, unit, kind, description }: Schema = {}): string {
  if (choices) return `Add it, as one of ${choices.join(', ')}.`;
  if (kind) return `Add "${key}: { model: ID }"; "guardband plugins list" shows the ${kind} models.`;
  return [unit ? `Add it, with a unit such as ${unit}.` : 'Add it.', description].filter(Boolean).join(' ');
}
