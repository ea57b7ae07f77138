/** Inputs that reach no case. */
import { quote } from '../wording.js';
import type { Design } from './design.js';
import type { Findings } from './findings.js';
import { SCENARIO } from './format.js';
import type { Reading } from './reading.js';
import { childrenOf, isWithin, treeAt, type Mapping } from './tree.js';

/** A system that no case uses has no effect, and so neither has a change to it. */
export function checkUnusedSystems(
  root: Mapping,
  used: ReadonlySet<string | undefined>,
  { sets, sweeps }: Design,
  findings: Findings,
): void {
  for (const [name, { origin }] of childrenOf(root.entries.get('systems')!)) {
    if (used.has(String(name))) continue;
    const why = `entry of "interference" names the system ${quote(String(name))}`;
    findings.warn('unused-system', origin, `systems.${name}`, { message: `No ${why}, so it has no effect.` });
    for (const change of [...sets.map(({ path, tree }) => ({ path, origin: tree.origin })), ...sweeps]) {
      if (isWithin(change.path, `systems.${name}`))
        findings.refuse(change.origin, change.path, { message: `This reaches nothing: no ${why}.` });
    }
  }
}

/**
 * Warns of a wrong value that every case replaces. It is no error, since it changes no result and `--set` may be there
 * to stand in for it. Other faults of the file as written do not count: the variants may complete it.
 */
export function checkReplacedValues(root: Mapping, { variants, sets, sweeps }: Design, reading: Reading): void {
  const changesOfCases = variants.map(({ changes }) => [...changes, ...sets, ...sweeps]);
  if (!changesOfCases.every((changes) => changes.some(({ path }) => treeAt(root, path)))) return;
  for (const problem of reading.tryOut({ tree: root, schema: SCENARIO, path: '' })) {
    const { path = '', message, hint } = problem;
    if (!changesOfCases.every((changes) => changes.some((change) => isWithin(path, change.path)))) continue;
    reading.findings.warn('replaced-value', problem, path, {
      message: `Every case replaces this, but it is wrong as written. ${message}`,
      hint,
    });
  }
}
