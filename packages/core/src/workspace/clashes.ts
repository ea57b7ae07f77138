import { quote } from '../wording.js';
import type { Change, Variant } from './changes.js';
import type { Findings } from './findings.js';
import type { Sweep } from './sweep.js';
import { isWithin, treeAt } from './tree.js';

/** A change or an axis that would undo an earlier one. */
interface Clash {
  readonly by: Change | Sweep;
  readonly undone: string;
  readonly hint: string;
}

/** Among changes that are made in turn. `describe` names one by its path. */
function clashesInTurn(changes: readonly Change[], describe: (path: string) => string): Clash[] {
  const lastAt = new Map(changes.map(({ path }, i) => [path, i]));
  return changes.flatMap(({ path }, i) =>
    path.split('.').flatMap((_, last, steps) => {
      const outer = steps.slice(0, last + 1).join('.');
      const later = lastAt.get(outer) ?? -1;
      const hint = outer === path ? 'Keep one of them.' : 'Put the shorter path first.';
      return later > i ? [{ by: changes[later]!, undone: describe(path), hint }] : [];
    }),
  );
}

function clashesOfVariant(
  { name, changes }: Variant,
  fileSweeps: readonly Sweep[],
  flags: readonly (Change | Sweep)[],
): Clash[] {
  const describe = (path: string): string => `${path} of the variant ${quote(name)}`;
  const undoneBy = (later: readonly (Change | Sweep)[], hint: string): Clash[] =>
    changes.flatMap(({ path }) =>
      later.filter((by) => isWithin(path, by.path)).map((by) => ({ by, undone: describe(path), hint })),
    );
  return [
    ...clashesInTurn(changes, describe),
    ...undoneBy(fileSweeps, 'Change an input in the variants or in the sweep, not in both.'),
    ...undoneBy(flags, 'Choose one variant with --variant.'),
  ];
}

function clashesOfSweep(by: Sweep, sweeps: readonly Sweep[], sets: readonly Change[]): Clash[] {
  const inner = sweeps.find(({ path }) => path !== by.path && isWithin(path, by.path));
  const isUndone = ({ path, tree }: Change): boolean =>
    isWithin(path, by.path) || (isWithin(by.path, path) && treeAt(tree, by.path.slice(path.length + 1)) !== undefined);
  const hintFor = (path: string): string =>
    path === by.path ? 'Keep one of the two.' : `Set ${by.path} itself to take it out of the sweep.`;
  return [
    ...(inner ? [{ by, undone: `the sweep of ${inner.path}`, hint: 'Keep one of the two.' }] : []),
    ...sets.filter(isUndone).map(({ path }) => ({ by, undone: `--set ${path}`, hint: hintFor(path) })),
  ];
}

/** Refuses a change that would undo an earlier one in silence. `addedSweeps` are those that a program asked for. */
export function checkClashes(
  variants: readonly Variant[],
  sets: readonly Change[],
  [fileSweeps, addedSweeps]: readonly [readonly Sweep[], readonly Sweep[]],
  findings: Findings,
): void {
  const sweeps = [...fileSweeps, ...addedSweeps];
  // With one variant there is no comparison to spoil, so the command line has the last word.
  const flags = variants.length > 1 ? [...sets, ...addedSweeps] : [];
  const clashes = [
    ...variants.flatMap((variant) => clashesOfVariant(variant, fileSweeps, flags)),
    ...clashesInTurn(sets, (path) => `--set ${path}`),
    ...sweeps.flatMap((sweep) => clashesOfSweep(sweep, sweeps, sets)),
  ];
  for (const { by, undone, hint } of clashes)
    findings.refuse(('tree' in by ? by.tree : by).origin, by.path, { message: `This would undo ${undone}.`, hint });
}
