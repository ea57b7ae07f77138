import { InputError } from '../errors.js';
import { LIMITS, pastLimit } from '../limits.js';
import type { Overrides } from '../study.js';
import { quote, suggest } from '../wording.js';
import { checkPath, PATH_HINT, type Change, type Variant } from './changes.js';
import { checkClashes } from './clashes.js';
import type { Findings } from './findings.js';
import type { OpenWorkspace } from './open.js';
import { expected } from './reading.js';
import { systemsInUse } from './scenario.js';
import { readSweep, type Sweep } from './sweep.js';
import { childAt, isNull, isWithin, treeAt, treeOf, type Mapping, type Tree } from './tree.js';

/** What makes the cases. Each is the workspace, then its variant, then `--set`, then its point of the sweep. */
export interface Design {
  readonly variants: readonly Variant[];
  readonly sets: readonly Change[];
  readonly sweeps: readonly Sweep[];
}

/** Besides the scenario, `--set` may change these. */
const SETTABLE = ['name', 'description', 'events', 'seed', 'silence'];

const FORMS = {
  variants: 'Give each variant a name, and indent its changes below that.',
  changes: 'Write each change as PATH: VALUE, indented below the name of its variant.',
  sweep: 'Write each axis as PATH: VALUES, with no "- " before it.',
};

/** The entries of a mapping that may be absent or left empty. */
function entriesOf(tree: Tree | undefined, path: string, hint: string, findings: Findings): [string, Tree][] {
  if (tree?.type === 'mapping') return [...tree.entries];
  if (tree && !isNull(tree)) expected('a mapping', { tree, path }, { findings }, hint);
  return [];
}

/** Nested keys look as if they changed one input, but replace all that stands at the outermost. */
function checkKeepsSystems(root: Mapping, changes: readonly Change[], findings: Findings): void {
  const systems = changes.find(({ path }) => path === 'systems')?.tree;
  if (!systems || changes.some(({ path }) => isWithin(path, 'interference'))) return;
  const lost = [...systemsInUse(root)].find(
    (name) => name && treeAt(root, `systems.${name}`) && !childAt(systems, name),
  );
  if (lost === undefined) return;
  const message = `This replaces all the systems, and leaves none called ${quote(lost)}.`;
  findings.refuse(systems.origin, 'systems', { message, hint: PATH_HINT });
}

function readVariant(name: string, tree: Tree, { root, findings }: OpenWorkspace): Variant {
  const changes = entriesOf(tree, `variants.${name}`, FORMS.changes, findings)
    .filter(([path, { origin }]) => findings.attempt(origin, `variants.${name}`, () => checkPath(path)))
    .map(([path, value]) => ({ path, tree: value }));
  const { refusals } = findings;
  checkKeepsSystems(root, changes, findings);
  return { name, changes: findings.refusals === refusals ? changes : [] };
}

function readVariants(workspace: OpenWorkspace, only: string | undefined): Variant[] {
  const { root, findings } = workspace;
  const written = entriesOf(root.entries.get('variants'), 'variants', FORMS.variants, findings).map(([name, tree]) =>
    readVariant(name, tree, workspace),
  );
  const variants = written.length > 0 ? written : [{ name: 'default', changes: [] }];
  if (only === undefined) return variants;
  const names = variants.map(({ name }) => name);
  if (names.includes(only)) return variants.filter(({ name }) => name === only);
  const hint = written.length > 0 ? suggest(only, names) : 'The workspace has no variants.';
  return (
    findings.refuse({ file: '--variant' }, '', { message: `No variant is called ${quote(only)}.`, hint }) ?? variants
  );
}

function readSet(setting: string, { parser, findings }: OpenWorkspace): Change | undefined {
  const origin = { file: '--set' };
  const cut = setting.indexOf('=');
  if (cut < 0)
    return findings.refuse(origin, '', {
      message: `${quote(setting)} has no value.`,
      hint: 'Write PATH=VALUE, in quotes if it holds a space.',
    });
  const path = setting.slice(0, cut).trim();
  return findings.attempt(origin, path, () => {
    checkPath(path, SETTABLE);
    return { path, tree: parser.text(setting.slice(cut + 1).trim(), origin) };
  });
}

/** The variants, `--set` values and axes that are in force. */
export function readDesign(workspace: OpenWorkspace, overrides: Overrides): Design {
  const { root, findings } = workspace;
  const variants = readVariants(workspace, overrides.variant);
  const sets = (overrides.set ?? []).flatMap((setting) => readSet(setting, workspace) ?? []);
  const axes = (entries: readonly [string, Tree][]): Sweep[] =>
    entries.flatMap(([path, tree]) => findings.attempt(tree.origin, path, () => readSweep(path, tree)) ?? []);
  const added = Object.entries(overrides.sweep ?? {}).map(([path, values]): [string, Tree] => [
    path,
    treeOf(values, {}),
  ]);
  const replaced = new Set([...sets.map(({ path }) => path), ...added.map(([path]) => path)]);
  const fromFile = axes(
    entriesOf(root.entries.get('sweep'), 'sweep', FORMS.sweep, findings).filter(([path]) => !replaced.has(path)),
  );
  const fromProgram = axes(added);
  const sweeps = [...fromFile, ...fromProgram];

  const count = sweeps.reduce((product, { values }) => product * values.length, variants.length);
  if (count > LIMITS.cases) {
    const { origin } = root.entries.get('sweep') ?? root.entries.get('variants') ?? root;
    findings.refuse(origin, '', {
      message: pastLimit('cases', `The variants and the sweep make ${count} cases`),
      hint: 'Use fewer points.',
    });
    throw new InputError(findings.problems);
  }
  checkClashes(variants, sets, [fromFile, fromProgram], findings);
  return { variants, sets, sweeps };
}
