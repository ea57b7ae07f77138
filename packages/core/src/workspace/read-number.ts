import type { Distribution } from '../api/distribution.js';
import { differenceIn, splitQuantity, valueIn } from '../units/quantity.js';
import { isLevel, knownUnit, unitNamed } from '../units/units.js';
import { suggest } from '../wording.js';
import { distributionSchema, lawComplaint, simplified } from './distributions.js';
import { expected, type Input, type Reading } from './reading.js';
import { childrenOf, type Mapping, type Tree } from './tree.js';

function hasWatts(tree: Tree): boolean {
  if (tree.type !== 'scalar') return [...childrenOf(tree)].some(([, child]) => hasWatts(child));
  const written = splitQuantity(tree.text);
  return 'unit' in written && knownUnit(written.unit)?.linear === true;
}

/** A distribution, with its numbers in the unit of the input's schema. */
export function readDistribution({ tree, schema, path }: Input<Mapping>, reading: Reading): Distribution | undefined {
  const { findings } = reading;
  const laws = distributionSchema(schema.unit);
  const [name = ''] = tree.entries.keys();
  if (tree.entries.size !== 1) {
    const hint = suggest('', Object.keys(laws.properties!));
    return findings.refuse(tree.origin, path, { message: 'A distribution has one key, which names its law.', hint });
  }
  // The nearest name would be logNormal, which is another law.
  if (/^normal$/i.test(name))
    return findings.refuse(tree.origin, path, { message: `No law is called "${name}".`, hint: 'Write "gaussian".' });
  const law = reading.read({ tree, schema: laws, path }) as Exclude<Distribution, number> | undefined;
  if (law === undefined) return undefined;
  const complaint = lawComplaint(law, schema);
  if (complaint) return findings.refuse(tree.origin, path, complaint);
  if (isLevel(unitNamed(schema.unit ?? '')) && name !== 'choice' && name !== 'stair' && hasWatts(tree)) {
    findings.warn('distribution-in-decibels', tree.origin, path, {
      message: `This distribution is written in watts, but is drawn in ${schema.unit}.`,
      hint: `Write it in ${schema.unit} if that is meant.`,
    });
  }
  return simplified(law);
}

/** A quantity as a number in the unit of the input's schema. */
export function readNumber(input: Input, reading: Reading): number | undefined {
  const { tree, schema, path } = input;
  const { unit = '' } = schema;
  if (tree.type !== 'scalar' || tree.value === null || typeof tree.value === 'boolean') {
    const what = unit === '' ? 'a number' : `a quantity such as "1 ${unit}"`;
    if (schema.random)
      return expected(
        `${what} or a distribution`,
        input,
        reading,
        'A range is { uniform: [LOW, HIGH] }, and a set of values { choice: [A, B] }.',
      );
    return expected(what, input, reading, tree.type === 'mapping' ? 'This input cannot be a distribution.' : undefined);
  }
  if (tree.origin.isDefault && typeof tree.value === 'number') return tree.value;
  if (reading.sweptUnits.has(path))
    reading.sweptUnits.set(
      path,
      reading.sweptUnits.get(path) ?? (schema.difference && isLevel(unitNamed(unit)) ? 'dB' : unit),
    );
  if (schema.type === 'integer' && /^[1-9]\d{0,2}\.\d{3}$/.test(tree.text)) {
    const hint = `Write ${tree.text.replace('.', '')}, with no mark between thousands.`;
    return expected('a whole number', input, reading, hint);
  }
  const written = splitQuantity(Number.isFinite(tree.value) ? tree.value : tree.text);
  const value = 'value' in written ? (schema.difference ? differenceIn : valueIn)(written, unit) : written;
  return typeof value === 'number' ? value : reading.findings.refuse(tree.origin, path, value);
}
