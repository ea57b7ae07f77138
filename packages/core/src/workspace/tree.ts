import type { SourceLocation } from '../errors.js';
import { quote } from '../wording.js';

/** Where a value was written. */
export interface Origin extends Pick<SourceLocation, 'file' | 'line'> {
  /** What the file names in it are relative to, from the workspace's folder. */
  readonly folder?: string;
  /** A manifest's default, whose numbers are in the manifest's units. */
  readonly isDefault?: boolean;
}

export interface Scalar {
  readonly type: 'scalar';
  readonly origin: Origin;
  readonly value: string | number | boolean | null;
  /** As written, so that a name such as `007` stays as it is. */
  readonly text: string;
}

export interface List {
  readonly type: 'list';
  readonly origin: Origin;
  readonly items: readonly Tree[];
}

export interface Mapping {
  readonly type: 'mapping';
  readonly origin: Origin;
  readonly entries: ReadonlyMap<string, Tree>;
}

/** A workspace, or a part of one, as written. It never changes, so cases share the parts that they leave alone. */
export type Tree = Scalar | List | Mapping;

/** Keys that would reach into JavaScript's own objects. */
export const FORBIDDEN_KEYS: ReadonlySet<string> = new Set(['__proto__', 'constructor', 'prototype']);

/** Whether this is `null`, or was left empty. */
export function isNull(tree: Tree): boolean {
  return tree.type === 'scalar' && tree.value === null;
}

/** The text of a scalar that has a value. */
export function textOf(tree: Tree | undefined): string | undefined {
  return tree?.type === 'scalar' && tree.value !== null ? tree.text : undefined;
}

export function below(path: string, step: string | number): string {
  return path === '' ? String(step) : `${path}.${step}`;
}

/** Whether `path` is `outer` or lies inside it. */
export function isWithin(path: string, outer: string): boolean {
  return path === outer || path.startsWith(`${outer}.`);
}

export function childrenOf(tree: Tree): Iterable<[string | number, Tree]> {
  return tree.type === 'scalar' ? [] : tree.type === 'list' ? tree.items.entries() : tree.entries;
}

export function childAt(tree: Tree | undefined, step: string): Tree | undefined {
  if (tree?.type === 'list') return /^(0|[1-9]\d*)$/.test(step) ? tree.items[Number(step)] : undefined;
  return tree?.type === 'mapping' ? tree.entries.get(step) : undefined;
}

export function treeAt(tree: Tree, path: string): Tree | undefined {
  return path.split('.').reduce<Tree | undefined>(childAt, tree);
}

/** A mapping with only the keys that pass. */
export function filterKeys(mapping: Mapping, keep: (key: string) => boolean): Mapping {
  return { ...mapping, entries: new Map([...mapping.entries].filter(([key]) => keep(key))) };
}

/** Plain data as a tree, all from one origin. */
export function treeOf(value: unknown, origin: Origin): Tree {
  if (Array.isArray(value)) return { type: 'list', origin, items: value.map((item) => treeOf(item, origin)) };
  if (typeof value === 'object' && value !== null) {
    const given = Object.entries(value).filter(([, inner]) => inner !== undefined);
    return { type: 'mapping', origin, entries: new Map(given.map(([key, inner]) => [key, treeOf(inner, origin)])) };
  }
  const scalar = (value ?? null) as Scalar['value'];
  return { type: 'scalar', origin, value: scalar, text: String(scalar) };
}

/** A tree as plain data. */
export function plainOf(tree: Tree): unknown {
  if (tree.type === 'scalar') return tree.value;
  if (tree.type === 'list') return tree.items.map(plainOf);
  return Object.fromEntries([...tree.entries].map(([key, inner]) => [key, plainOf(inner)]));
}

/** What stands in a place, for a message. */
export function describe(tree: Tree): string {
  return tree.type !== 'scalar' ? `a ${tree.type}` : tree.value === null ? 'nothing' : quote(tree.text);
}

/** Where each input was written. One on the same line as what holds it is left out, since `locate` finds that. */
export function originsOf(root: Tree): Map<string, SourceLocation> {
  const origins = new Map<string, SourceLocation>();
  const visit = (tree: Tree, path: string): void => {
    for (const [step, child] of childrenOf(tree)) {
      const { file, line } = child.origin;
      if (path === '' || file !== tree.origin.file || line !== tree.origin.line)
        origins.set(below(path, step), { file, line });
      if (child.type !== 'scalar') visit(child, below(path, step));
    }
  };
  visit(root, '');
  return origins;
}
