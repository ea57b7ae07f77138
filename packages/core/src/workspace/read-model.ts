import type { ModelChoice } from '../api/manifest.js';
import { mergeSchemas, type Schema } from '../registry/schema.js';
import type { ModelEntry } from '../study.js';
import { listOf } from '../wording.js';
import { violations } from './constraints.js';
import { readMapping } from './read-mapping.js';
import { expected, type Input, type Reading } from './reading.js';
import { below, filterKeys, textOf } from './tree.js';

/** The keys that a model takes in a place: its own and those of the place. */
export function schemaInPlace({ manifest }: ModelEntry, { properties = {}, required = [] }: Schema): Schema {
  return mergeSchemas({ properties: {}, required: [], ...manifest.parameters }, { properties, required });
}

function readOne(input: Input, reading: Reading): ModelChoice | undefined {
  const { tree, schema: place, path } = input;
  const { registry, findings } = reading;
  const kind = place.kind!;
  if (tree.type !== 'mapping') {
    const id = tree.type === 'scalar' && registry.find(kind, tree.text) ? tree.text : 'ID';
    return expected(
      `a mapping that describes the ${kind}`,
      input,
      reading,
      place.defaultModel ? undefined : `Write { model: ${id} }.`,
    );
  }
  const named = tree.entries.get('model');
  if (named && textOf(named) === undefined) {
    return expected("a model's id", { ...input, tree: named, path: below(path, 'model') }, reading);
  }
  const id = textOf(named) ?? place.defaultModel;
  if (id === undefined) {
    const ids = registry.ofKind(kind).map(({ manifest }) => manifest.id);
    const choice = ids.length > 0 ? `Name one of ${listOf(ids)}.` : undefined;
    const isCramped = [...tree.entries.keys()].some((key) => key.startsWith('model:'));
    return findings.refuse(tree.origin, path, {
      message: '"model" is missing.',
      hint: isCramped ? 'Put a space after the colon.' : choice,
    });
  }
  const entry = findings.attempt((named ?? tree).origin, below(path, 'model'), () => registry.get(kind, id));
  if (!entry) return undefined;
  reading.models.add(entry);

  const keys = { tree: filterKeys(tree, (key) => key !== 'model'), schema: schemaInPlace(entry, place), path };
  const values = readMapping(keys, reading, `the ${id} ${kind}${kind === 'propagation' ? ' model' : ''}`);
  if (!values) return undefined;
  const has = ({ properties = {} }: Schema, key: string): boolean => Object.hasOwn(properties, key);
  const pick = (keep: (key: string) => boolean): Record<string, unknown> =>
    Object.fromEntries(Object.entries(values).filter(([key]) => keep(key)));
  const parameters = pick((key) => has(entry.manifest.parameters, key) || !has(place, key));
  const complaints = violations(parameters, entry.manifest.parameters);
  for (const complaint of complaints) findings.refuse(tree.origin, path, complaint);
  return complaints.length > 0 ? undefined : { ...pick((key) => has(place, key)), kind, model: id, path, parameters };
}

/** The model that a user chose in a place, or the list of them if the place takes a stack. */
export function readModel(input: Input, reading: Reading): ModelChoice | ModelChoice[] | undefined {
  const { tree, schema, path } = input;
  if (!schema.stack) return readOne(input, reading);
  const inputs =
    tree.type === 'list' ? tree.items.map((item, i) => ({ tree: item, schema, path: below(path, i) })) : [input];
  if (inputs.length === 0)
    return reading.findings.refuse(tree.origin, path, { message: 'The list needs at least one model.' });
  const choices = inputs.map((one) => readOne(one, reading));
  return choices.every((choice) => choice !== undefined) ? choices : undefined;
}
