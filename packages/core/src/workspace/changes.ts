import { InputError } from '../errors.js';
import { nearest, quote, suggest } from '../wording.js';
import type { Findings } from './findings.js';
import { isScenarioKey, SCENARIO, TOP_KEYS } from './format.js';
import { childAt, FORBIDDEN_KEYS, isNull, type Mapping, type Tree } from './tree.js';

/** A value that a variant, a sweep or `--set` puts at a dotted path. `null` removes what is there. */
export interface Change {
  readonly path: string;
  readonly tree: Tree;
}

export interface Variant {
  readonly name: string;
  readonly changes: readonly Change[];
}

const MOST_STEPS = 32;

export const PATH_HINT =
  'Write the whole dotted path, such as systems.NAME.transmitter.power or interference.0.placement.count.';

/** Refuses a path that can lead nowhere. It may start with a key of the scenario, or one of `alsoKeys`. */
export function checkPath(path: string, alsoKeys: readonly string[] = []): true {
  const steps = path.split('.');
  const first = steps[0]!;
  const forbidden = steps.find((step) => FORBIDDEN_KEYS.has(step));
  if (forbidden) throw new InputError({ message: `${quote(forbidden)} cannot be part of a path.` });
  if (steps.includes('') || steps.length > MOST_STEPS || /[[\]]/.test(first)) {
    throw new InputError({
      message: `${quote(path)} is not a dotted path.`,
      hint: PATH_HINT,
    });
  }
  if (isScenarioKey(first) || alsoKeys.includes(first)) return true;
  const starts = [...Object.keys(SCENARIO.properties), ...alsoKeys];
  if (TOP_KEYS.includes(first))
    throw new InputError({ message: `"${first}" cannot be changed here.`, hint: suggest('', starts) });
  const hint = nearest(first, starts) === undefined ? PATH_HINT : suggest(first, starts);
  throw new InputError({ message: `A path cannot start with ${quote(first)}.`, hint });
}

function listHint(path: string, length: number): string {
  if (length === 0) return `Give ${path} as a whole.`;
  return length === 1 ? `Its only entry is ${path}.0.` : `Its entries are ${path}.0 to ${path}.${length - 1}.`;
}

function put(tree: Tree, steps: readonly string[], depth: number, value: Tree): Tree {
  const [step, here] = [steps[depth]!, steps.slice(0, depth).join('.')];
  const child = childAt(tree, step);
  const isLast = depth === steps.length - 1;
  const removes = isNull(value);
  const nothing = (why: string, hint: string): InputError =>
    new InputError({ message: `This reaches nothing: ${why}.`, hint });
  if (tree.type === 'scalar') throw nothing(`${here} is a single value`, `Give ${here} as a whole.`);

  if (tree.type === 'list') {
    const { length } = tree.items;
    if (isLast && removes)
      throw new InputError({
        message: 'An entry of a list cannot be removed, as the others would move.',
        hint: `Give ${here} as a whole.`,
      });
    if (isLast && step === String(length) && value.type !== 'scalar') return { ...tree, items: [...tree.items, value] };
    if (!child) throw nothing(`${here} has no entry ${quote(step)}`, listHint(here, length));
    return { ...tree, items: tree.items.with(Number(step), isLast ? value : put(child, steps, depth + 1, value)) };
  }

  // An optional part may be left out of the file, but a system that is not there is a slip.
  if (!child && (removes || (!isLast && here === 'systems'))) {
    throw nothing(`${here || 'the workspace'} has no ${quote(step)}`, suggest(step, [...tree.entries.keys()]));
  }
  const entries = new Map(tree.entries);
  if (!isLast) {
    const { origin } = value;
    const empty: Tree =
      steps[depth + 1] === '0' ? { type: 'list', origin, items: [] } : { type: 'mapping', origin, entries: new Map() };
    entries.set(step, put(child ?? empty, steps, depth + 1, value));
  } else if (removes) entries.delete(step);
  else entries.set(step, value);
  return { ...tree, entries };
}

/** The workspace with the changes made in turn. One that fails is reported and left out. */
export function applyChanges(root: Mapping, changes: readonly Change[], findings: Findings): Mapping {
  return changes.reduce((changed, { path, tree }) => {
    if (tree.type === 'scalar' && tree.value === null && tree.text === '') {
      findings.refuse(tree.origin, path, { message: 'The value is missing.', hint: 'To remove an input, write null.' });
      return changed;
    }
    return findings.attempt(tree.origin, path, () => put(changed, path.split('.'), 0, tree) as Mapping) ?? changed;
  }, root);
}
