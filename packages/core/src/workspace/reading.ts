import type { Problem } from '../errors.js';
import type { Registry } from '../registry/registry.js';
import type { Schema } from '../registry/schema.js';
import type { ModelEntry } from '../study.js';
import type { Findings } from './findings.js';
import type { StudyFiles } from './study-files.js';
import { describe, type Tree } from './tree.js';

/** The schema that any value fits. */
export const ANYTHING: Schema = {};

/** A value as written, with what it should be. */
export interface Input<T extends Tree = Tree> {
  readonly tree: T;
  readonly schema: Schema;
  readonly path: string;
}

/** What reading a value needs, and what it collects on the way. */
export interface Reading {
  readonly registry: Registry;
  readonly files: StudyFiles;
  readonly findings: Findings;
  /** The models that were chosen. */
  readonly models: Set<ModelEntry>;
  /** The unit of each swept path that was read as a number. It is `undefined` until then. */
  readonly sweptUnits: Map<string, string | undefined>;
  /** A value as a model receives it, or `undefined` if it was refused. */
  read(input: Input): unknown;
  /** What would be wrong with a value. It leaves no trace, and opens no data file. */
  tryOut(input: Input): readonly Problem[];
}

/** Refuses a value of the wrong shape. */
export function expected(
  what: string,
  { tree, path }: Pick<Input, 'tree' | 'path'>,
  { findings }: Pick<Reading, 'findings'>,
  hint?: string,
): undefined {
  return findings.refuse(tree.origin, path, { message: `Expected ${what}, but found ${describe(tree)}.`, hint });
}
