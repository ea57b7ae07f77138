import { LIMITS, pastLimit } from '../limits.js';
import type { Scenario } from '../study.js';
import { quote, suggest, type Complaint } from '../wording.js';
import type { Findings } from './findings.js';
import { SCENARIO } from './format.js';
import type { Reading } from './reading.js';
import { childAt, childrenOf, textOf, treeOf, type Mapping, type Tree } from './tree.js';

const DOTTED: Complaint = {
  message: 'A name cannot hold a dot, which separates the steps of a path.',
  hint: 'Use a hyphen.',
};

const textAt = (tree: Tree, key: string): string | undefined => textOf(childAt(tree, key));

function interferenceOf(root: Mapping): readonly Tree[] {
  const list = root.entries.get('interference');
  return list?.type === 'list' ? list.items : [];
}

/** The systems that some entry of `interference` names. */
export function systemsInUse(root: Mapping): Set<string | undefined> {
  return new Set(interferenceOf(root).flatMap((entry) => [textAt(entry, 'from'), textAt(entry, 'to')]));
}

function colocationComplaint(entry: Tree, named: ReadonlyMap<string, Tree>): Complaint | undefined {
  const hostName = textAt(entry, 'colocatedWith');
  if (hostName === undefined) return undefined;
  const host = named.get(hostName);
  if (!host) {
    const hint = named.size > 0 ? suggest(hostName, [...named.keys()]) : 'Give the other entry a "name".';
    return { message: `No entry is called ${quote(hostName)}.`, hint };
  }
  if (textAt(host, 'to') !== textAt(entry, 'to'))
    return { message: `${quote(hostName)} has another victim.`, hint: 'Co-located entries need the same "to".' };
  let next: Tree | undefined = host;
  for (let steps = 0; next && next !== entry && steps < named.size; steps++)
    next = named.get(textAt(next, 'colocatedWith') ?? '');
  return next === entry
    ? { message: 'The co-located entries form a circle.', hint: 'One of them needs a position of its own.' }
    : undefined;
}

/** Checked on the tree, so that these come out together with all other problems. */
function checkReferences(root: Mapping, findings: Findings): void {
  const systems = root.entries.get('systems');
  if (systems?.type !== 'mapping') return;
  for (const [name, { origin }] of systems.entries)
    if (name.includes('.')) findings.refuse(origin, `systems.${name}`, DOTTED);

  const named = new Map<string, Tree>();
  const entries = interferenceOf(root).map((entry, i) => ({
    entry,
    refuse: (key: string, complaint: Complaint) =>
      findings.refuse(childAt(entry, key)!.origin, `interference.${i}.${key}`, complaint),
  }));
  for (const { entry, refuse } of entries) {
    for (const key of ['from', 'to']) {
      const system = textAt(entry, key);
      if (system === undefined || systems.entries.has(system)) continue;
      refuse(key, {
        message: `No system is called ${quote(system)}.`,
        hint: suggest(system, [...systems.entries.keys()]),
      });
    }
    const name = textAt(entry, 'name');
    if (name === undefined) continue;
    if (name.includes('.')) refuse('name', DOTTED);
    if (named.has(name))
      refuse('name', { message: `Another entry is already called ${quote(name)}.`, hint: 'Give each its own name.' });
    else named.set(name, entry);
  }
  for (const { entry, refuse } of entries) {
    const complaint = colocationComplaint(entry, named);
    if (complaint) refuse('colocatedWith', complaint);
  }
}

/** A co-located entry without a placement stands exactly on its host. */
function withOffsets(root: Mapping): Mapping {
  const lacksOffset = (entry: Tree): entry is Mapping =>
    !!childAt(entry, 'colocatedWith') && !childAt(entry, 'placement');
  if (!interferenceOf(root).some(lacksOffset)) return root;
  const items = interferenceOf(root).map((entry: Tree) =>
    lacksOffset(entry)
      ? { ...entry, entries: new Map(entry.entries).set('placement', treeOf({ model: 'fixed' }, entry.origin)) }
      : entry,
  );
  const { origin } = root.entries.get('interference')!;
  return { ...root, entries: new Map(root.entries).set('interference', { type: 'list', origin, items }) };
}

/** What one case simulates, or `undefined` if it was refused. */
export function readScenario(root: Mapping, reading: Reading): Scenario | undefined {
  for (const [key, limit] of [
    ['systems', 'systems'],
    ['interference', 'interferers'],
  ] as const) {
    const tree = root.entries.get(key);
    if (tree && [...childrenOf(tree)].length > LIMITS[limit]) {
      return reading.findings.refuse(tree.origin, key, { message: pastLimit(limit, 'There are too many entries') });
    }
  }
  const { refusals } = reading.findings;
  checkReferences(root, reading.findings);
  const scenario = reading.read({ tree: withOffsets(root), schema: SCENARIO, path: '' }) as Scenario | undefined;
  return reading.findings.refusals === refusals ? scenario : undefined;
}
