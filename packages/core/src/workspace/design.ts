import { InputError } from '../errors.js';
import { LIMITS, pastLimit } from '../limits.js';
import type { Overrides } from '../study.js';
import { quote, suggest } from '../wording.js';
import { checkPath, type Change } from './changes.js';
import type { Findings } from './findings.js';
import type { OpenWorkspace } from './open.js';
import { readSweep, type Sweep } from './sweep.js';
import { describe, isWithin, treeAt, treeOf, type Tree } from './tree.js';

export interface Variant {
  readonly name: string;
  readonly changes: readonly Change[];
}

/** What makes the cases. Each is the workspace, then its variant, then `--set`, then its point of the sweep. */
export interface Design {
  readonly variants: readonly Variant[];
  readonly sets: readonly Change[];
  readonly sweeps: readonly Sweep[];
}

/** Besides the scenario, `--set` may change these. */
const SETTABLE = ['name', 'description', 'events', 'seed', 'silence'];

/** The entries of a mapping that may be absent or left empty. */
function entriesOf(tree: Tree | undefined, path: string, findings: Findings): [string, Tree][] {
  if (tree?.type === 'mapping') return [...tree.entries];
  if (!tree || (tree.type === 'scalar' && tree.value === null)) return [];
  return findings.refuse(tree.origin, path, { message: `Expected a mapping, but found ${describe(tree)}.` }) ?? [];
}

function readVariants({ root, findings }: OpenWorkspace, only: string | undefined): Variant[] {
  const written = entriesOf(root.entries.get('variants'), 'variants', findings).map(([name, tree]) => ({
    name,
    changes: entriesOf(tree, `variants.${name}`, findings)
      .filter(([path, { origin }]) => findings.attempt(origin, `variants.${name}`, () => checkPath(path)))
      .map(([path, value]) => ({ path, tree: value })),
  }));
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

/** Refuses a change that a later one would undo in silence. */
function checkClashes({ variants, sets, sweeps }: Design, fromFile: ReadonlySet<Sweep>, findings: Findings): void {
  const clash = (later: Change | Sweep, what: string, hint: string): void => {
    const { origin } = 'tree' in later ? later.tree : later;
    findings.refuse(origin, later.path, { message: `This would undo ${what}.`, hint });
  };
  // With one variant there is no comparison to spoil, so the command line has the last word.
  const overVariants = variants.length > 1 ? [...sets, ...sweeps] : sweeps.filter((sweep) => fromFile.has(sweep));
  for (const { name, changes } of variants) {
    const later = new Map(changes.map((change, i) => [change.path, { change, i }]));
    changes.forEach(({ path }, i) => {
      const what = `${path} of the variant ${quote(name)}`;
      for (let cut = path.lastIndexOf('.'); cut > 0; cut = path.lastIndexOf('.', cut - 1)) {
        const outer = later.get(path.slice(0, cut));
        if (outer && outer.i > i) clash(outer.change, what, 'Put the shorter path first.');
      }
      for (const change of overVariants.filter((other) => isWithin(path, other.path))) {
        clash(
          change,
          what,
          fromFile.has(change as Sweep)
            ? 'Change an input in the variants or in the sweep, not in both.'
            : 'Choose one variant with --variant.',
        );
      }
    });
  }
  for (const sweep of sweeps) {
    const other = sweeps.find(({ path }) => path !== sweep.path && isWithin(path, sweep.path));
    if (other) clash(sweep, `the sweep of ${other.path}`, 'Keep one of the two.');
    const holds = ({ path, tree }: Change): boolean =>
      isWithin(path, sweep.path) ||
      (isWithin(sweep.path, path) && treeAt(tree, sweep.path.slice(path.length + 1)) !== undefined);
    for (const { path } of sets.filter(holds))
      clash(sweep, `--set ${path}`, `Set ${sweep.path} itself to take it out of the sweep.`);
  }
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
    entriesOf(root.entries.get('sweep'), 'sweep', findings).filter(([path]) => !replaced.has(path)),
  );
  const sweeps = [...fromFile, ...axes(added)];

  const count = sweeps.reduce((product, { values }) => product * values.length, variants.length);
  if (count > LIMITS.cases) {
    const { origin } = root.entries.get('sweep') ?? root.entries.get('variants') ?? root;
    findings.refuse(origin, '', {
      message: pastLimit('cases', `The variants and the sweep make ${count} cases`),
      hint: 'Use fewer points.',
    });
    throw new InputError(findings.problems);
  }
  const design = { variants, sets, sweeps };
  checkClashes(design, new Set(fromFile), findings);
  return design;
}
