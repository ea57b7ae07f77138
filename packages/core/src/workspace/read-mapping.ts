import type { Schema } from '../registry/schema.js';
import { listOf, nearest, quote, suggest } from '../wording.js';
import { ANYTHING, expected, type Input, type Reading } from './reading.js';
import { below, childAt, isNull, textOf, treeOf, type Mapping } from './tree.js';

/** The parts of a mapping that take this key. It lands outside them when it is indented too little. */
function partsTaking(key: string, { tree, schema }: Input<Mapping>, { registry }: Reading): string[] {
  return Object.entries(schema.properties ?? {}).flatMap(([name, part]) => {
    const written = tree.entries.get(name);
    if (!written) return [];
    const id = textOf(childAt(written, 'model')) ?? textOf(tree.entries.get('model')) ?? part.defaultModel;
    const model = part.kind && id !== undefined ? registry.find(part.kind, id) : undefined;
    const keys = Object.keys({ ...part.properties, ...model?.manifest.parameters.properties });
    return keys.includes(key) || (key === 'model' && model) ? [name] : [];
  });
}

function unknownKeyHint(key: string, input: Input<Mapping>, reading: Reading): string {
  if (key.includes(':') && isNull(input.tree.entries.get(key)!)) return 'Put a space after the colon.';
  const parts = partsTaking(key, input, reading);
  if (parts.length > 0) return `It belongs one level down, under ${listOf(parts.map(quote))}.`;
  return suggest(key, Object.keys(input.schema.properties ?? {}));
}

/** A mapping with its keys in the user's order, then the defaults. `owner` names the model that it belongs to. */
export function readMapping(input: Input, reading: Reading, owner?: string): Record<string, unknown> | undefined {
  const { tree, schema, path } = input;
  const { properties = {}, additionalProperties = false, required = [] } = schema;
  const names = Object.keys(properties);
  if (tree.type !== 'mapping')
    return expected(
      'a mapping',
      input,
      reading,
      names.length > 0 ? `Its keys are ${listOf(names, 'and')}.` : undefined,
    );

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
      hint: unknownKeyHint(key, { ...input, tree }, reading),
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
