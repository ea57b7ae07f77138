import type { Registry } from '@guardband/core';
import { openArchive } from './file/archive.js';
import { Element } from './file/element.js';
import { parseXml } from './file/xml.js';
import { Gaps } from './gaps.js';
import { Notes, type ImportNote } from './notes.js';
import { readResults, type StoredResults } from './results.js';
import { readScenario } from './scenario.js';
import { workspaceText } from './workspace/text.js';

/** What {@link importSeamcat} takes besides the file. */
export interface SeamcatOptions {
  /** The file's name, for messages and for the workspace's opening comment. */
  readonly file: string;
  /** The models from which substitutes may be chosen. */
  readonly registry: Registry;
  /**
   * What to use for each thing that Guardband lacks, by its SEAMCAT class or a part of that name: a model's id, a model
   * as a workspace writes it, or `none` for a feature to go without.
   */
  readonly substitutes?: { readonly [name: string]: unknown };
}

/** A SEAMCAT file in Guardband's terms. */
export interface SeamcatImport {
  /** YAML, with the notes as comments. Check it as any workspace: SEAMCAT accepts some input that Guardband refuses. */
  readonly workspace: string;
  readonly notes: readonly ImportNote[];
  /** What SEAMCAT found, if the file holds results. */
  readonly results?: StoredResults;
}

/**
 * Reads the bytes of a `.sws` or `.swr` file, and runs nothing that they hold. Throws an `InputError` if they are
 * damaged or of another format version, and one that names every model that is lacking and has no substitute.
 */
export function importSeamcat(bytes: Uint8Array, { file, registry, substitutes = {} }: SeamcatOptions): SeamcatImport {
  const archive = openArchive(bytes, file);
  const root = new Element(parseXml(archive.scenario, { file, entry: 'scenario.xml' }), { file });
  const notes = new Notes();
  const gaps = new Gaps({ file, registry, substitutes, notes });
  const scenario = readScenario(root, { notes, gaps });
  gaps.throwIfAny();
  for (const { element, setting } of root.unread()) {
    notes.add('left-out', element, `${setting}, which the importer does not know.`);
  }
  const results = readResults(archive, file, notes);
  const list = notes.list();
  return { workspace: workspaceText(scenario, file, list), notes: list, ...(results && { results }) };
}
