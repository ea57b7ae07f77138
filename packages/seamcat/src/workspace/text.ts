/** Lays a workspace out as a person would: short things on one line, and comments where they help. */
import { Document, isScalar, Pair, Scalar, YAMLMap, YAMLSeq, type Node } from 'yaml';
import type { ImportNote } from '../notes.js';
import type { Scenario } from '../scenario.js';
import { named, oneLine } from '../words.js';
import { Commented, isMapping, type Value } from './value.js';

const WIDTH = 120;
const LONGEST_INLINE = 90;
/** Below this, the 95 % interval of a probability can be wider than ±3 points. */
const FEW_EVENTS = 1000;

const HEADINGS: Record<ImportNote['kind'], string> = {
  substituted: 'Substituted',
  'left-out': 'Left out',
  changed: 'Not as in SEAMCAT',
  inferred: 'Inferred, so check it',
};

function wrapped(text: string, first: string, further: string): string[] {
  const lines = [first];
  for (const word of oneLine(text).split(/ (?!\})/)) {
    if (lines.at(-1)!.length + word.length > WIDTH - 3 && lines.at(-1) !== first) lines.push(further);
    lines.push(`${lines.pop()!} ${word}`);
  }
  return lines;
}

/** Notes under a heading for each kind, as the workspace's opening comment and the command both show them. */
export function formatImportNotes(notes: readonly ImportNote[]): string {
  const sections = Object.entries(HEADINGS).flatMap(([kind, heading]) => {
    const items = notes.filter((note) => note.kind === kind);
    const lines = items.flatMap(({ where, message }) => wrapped(`${message} (${where})`, '  -', '   '));
    return items.length > 0 ? [[`${heading}:`, ...lines].join('\n')] : [];
  });
  return sections.join('\n\n');
}

/** A list on one line, with no spaces inside its brackets. */
class InlineList extends YAMLSeq {
  override flow = true;

  override toString(...[context, ...rest]: Parameters<YAMLSeq['toString']>): string {
    return super.toString(context && { ...context, flowCollectionPadding: '' }, ...rest);
  }
}

function isCommented(value: Value): boolean {
  return value instanceof Commented || (typeof value === 'object' && Object.values(value).some(isCommented));
}

function fitsOneLine(value: Value): boolean {
  return !isCommented(value) && JSON.stringify(value).length <= LONGEST_INLINE;
}

function nodeOf(value: Value): Node {
  if (value instanceof Commented) {
    return Object.assign(nodeOf(value.value), { commentBefore: ` ${oneLine(value.comment)}` });
  }
  if (Array.isArray(value)) {
    return Object.assign(fitsOneLine(value) ? new InlineList() : new YAMLSeq(), { items: value.map(nodeOf) });
  }
  if (!isMapping(value)) return new Scalar(value);
  const items = Object.entries(value).flatMap(([name, each]) => {
    if (each === undefined) return [];
    const [key, node] = [new Scalar(name), nodeOf(each)];
    [key.commentBefore, node.commentBefore] = [node.commentBefore, undefined];
    return new Pair(key, node);
  });
  return Object.assign(new YAMLMap(), { items, flow: fitsOneLine(value) });
}

/** Substitutes also stand in the description, so that every result and report of the study shows them. */
export function workspaceText(
  { version, name, ...rest }: Scenario,
  file: string,
  notes: readonly ImportNote[],
): string {
  const origin = `Imported from ${named(file.replace(/^.*[\\/]/s, ''))}, which ${named(version)} wrote.`;
  const substituted = notes.filter(({ kind }) => kind === 'substituted').map(({ message }) => message);
  const description = [origin, ...substituted].join(' ');
  const advice = 'As in the SEAMCAT file, and too few for a firm probability: raise it, or run with --events 20000';
  const events = rest.events < FEW_EVENTS ? new Commented(rest.events, advice) : rest.events;
  const root = nodeOf({ format: 1, name, description, ...rest, events }) as YAMLMap<Scalar, Node>;
  for (const { key, value } of root.items) key.spaceBefore = !isScalar(value);

  const document = new Document();
  document.contents = root;
  const opening = [origin, formatImportNotes(notes)].filter(Boolean).join('\n\n');
  document.commentBefore = opening.replace(/^/gm, ' ');
  return document.toString({ lineWidth: WIDTH });
}
