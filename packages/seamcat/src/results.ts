/** What `results.xml` says of the victim. */
import { InputError, type Criterion } from '@guardband/core';
import type { Archive } from './file/archive.js';
import { parseXml, type XmlNode } from './file/xml.js';
import type { Notes } from './notes.js';

/** One of the victim's signals over SEAMCAT's events, in dBm. */
export interface StoredSignal {
  /** The events that have a signal. */
  readonly events: number;
  readonly mean: number;
  /** `null` for a single event. */
  readonly sd: number | null;
}

/** The results that SEAMCAT saved for a generic victim, under the names that Guardband gives its own. */
export interface StoredResults {
  readonly events: number;
  /** `dRSS`, `iRSS.unwanted`, `iRSS.blocking` and `iRSS.all`, which is the sum of those two only. */
  readonly signals: { readonly [name: string]: StoredSignal };
  /** Fractions. SEAMCAT also gives 0 when no event is eligible. */
  readonly probability: { readonly [C in Criterion]?: { readonly [M in 'unwanted' | 'blocking' | 'all']?: number } };
}

const SIGNALS = {
  dRSS: 'dRSS',
  'iRSS.unwanted': 'iRSS Unwanted (summation)',
  'iRSS.blocking': 'iRSS Blocking (summation)',
  'iRSS.all': 'iRSS Unwanted (summation) + iRSS Blocking (summation)',
};
const CRITERIA = { 'C/I': 'C / I', 'C/(N+I)': 'C / (N + I)', '(N+I)/N': '(N + I) / N', 'I/N': 'I / N' };
const MECHANISMS = { unwanted: 'unwanted', blocking: 'blocking', all: 'unwanted, blocking' };
/** SEAMCAT writes −1000 dBm for no signal, and then adds and subtracts gains. */
const NO_SIGNAL_DBM = -900;

function under(node: XmlNode | undefined, tag: string): readonly XmlNode[] {
  return node?.children.find((child) => child.tag === tag)?.children ?? [];
}

function called(nodes: readonly XmlNode[], name: string): XmlNode | undefined {
  return nodes.find(({ attributes }) => attributes.get('name') === name);
}

/** The values of those keys for which `read` finds one. */
function found<T>(names: Record<string, string>, read: (name: string) => T | undefined): Record<string, T> {
  const pairs = Object.entries(names).map(([key, name]) => [key, read(name)] as const);
  return Object.fromEntries(pairs.filter((pair): pair is [string, T] => pair[1] !== undefined));
}

function valuesOf(vector: XmlNode | undefined): number[] {
  const text = vector?.children.find(({ tag }) => tag === 'values')?.text ?? '';
  return Array.from(text.matchAll(/\bvalue=["']([^"']+)/g), ([, value]) => Number(value));
}

function signalOf(values: readonly number[]): StoredSignal | undefined {
  const levels = values.filter((levelDbm) => Math.abs(levelDbm) < -NO_SIGNAL_DBM);
  if (levels.length === 0) return undefined;
  const mean = levels.reduce((sum, level) => sum + level, 0) / levels.length;
  const squares = levels.reduce((sum, level) => sum + (level - mean) ** 2, 0);
  return { events: levels.length, mean, sd: levels.length > 1 ? Math.sqrt(squares / (levels.length - 1)) : null };
}

function victimResults(root: XmlNode): StoredResults | undefined {
  const victim = under(root, 'SEAMCATResults').find(({ attributes }) =>
    attributes.get('name')?.startsWith('Victim Results'),
  );
  const vectors = found(SIGNALS, (name) => valuesOf(called(under(victim, 'VectorValues'), name)));
  const events = Math.max(...Object.values(vectors).map(({ length }) => length));
  if (events === 0) return undefined;
  const share = (name: string): number | undefined => {
    const percent = Number(called(under(victim, 'SingleValues'), name)?.attributes.get('value') || NaN);
    return percent >= 0 && percent <= 100 ? percent / 100 : undefined;
  };
  const signals = Object.entries(vectors).flatMap(([name, values]) => {
    const signal = signalOf(values);
    return signal ? [[name, signal] as const] : [];
  });
  return {
    events,
    signals: Object.fromEntries(signals),
    probability: found(CRITERIA, (criterion) => found(MECHANISMS, (mechanism) => share(`${criterion} [${mechanism}]`))),
  };
}

/** Results that cannot be read do not stop the import of their scenario. */
export function readResults(archive: Archive, file: string, notes: Notes): StoredResults | undefined {
  const leaveOut = (cause: string): undefined =>
    void notes.add('left-out', { place: 'results.xml' }, `SEAMCAT's results. ${cause}`);
  try {
    const bytes = archive.results();
    if (!bytes) return undefined;
    const root = parseXml(bytes, { file, entry: 'results.xml', unparsed: ['*.values', '*.samples', '*.Functions'] });
    return victimResults(root) ?? leaveOut("They hold none of a generic victim's signals.");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return leaveOut(error.problems[0]!.message);
  }
}
