import { InputError } from '../../errors.js';
import type { Study, StudySource } from '../../study.js';
import { reloadStudy } from '../../workspace/load.js';
import { openWorkspace } from '../../workspace/open.js';
import type { PluginOptions } from '../open/discover.js';
import { registryFor } from '../open/open-study.js';
import { differences, identityOf, unfitPlugins, type Identity } from './identity.js';
import { VERSION } from './version.js';

/** A study as JSON, for a file or another machine: its workspace and data files in base 64, and never any code. */
export interface PackedStudy {
  readonly identity: Identity;
  readonly source: Omit<StudySource, 'files'> & { readonly files: Readonly<Record<string, string>> };
}

function mapValues<A, B>(record: Readonly<Record<string, A>>, change: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** What {@link unpackStudy} needs to make the study again. */
export function packStudy(study: Study): PackedStudy {
  const files = mapValues(study.source.files, (bytes) => Buffer.from(bytes).toString('base64'));
  return { identity: identityOf(study), source: { ...study.source, files } };
}

/** Refuses a study for the ways in which the software here differs from that which made it. */
export function otherSoftware(changes: readonly string[], advice = ''): InputError {
  return new InputError({
    message: `The study was made with other software: here ${changes.join('; ')}.`,
    hint: `Use the same Guardband and the same plugins, with --plugin for those in a folder. ${advice}`.trimEnd(),
  });
}

/** How the software at hand differs, as clauses, and the study as it reads with that software, if it does. */
export function reopenStudy(
  { identity, source }: PackedStudy,
  options: PluginOptions,
): { study?: Study; changes: string[] } {
  // Gathered first, since a study that is read with other software fails in words that do not name the cause.
  const changes = differences(identity, { ...identity, version: VERSION });
  try {
    const files = mapValues(source.files, (text) => new Uint8Array(Buffer.from(text, 'base64')));
    const workspace = openWorkspace(source.workspace, (path) => files[path]!);
    const registry = registryFor(workspace, '.', options);
    changes.push(...unfitPlugins(identity, registry));
    const study = reloadStudy({ ...source, files }, registry);
    return { study, changes: differences(identity, identityOf(study)) };
  } catch (error) {
    if (changes.length === 0) throw error;
    return { changes };
  }
}

/** The study again, with the plugins at hand. It refuses, by name, a version or a plugin that differs. */
export function unpackStudy(packed: PackedStudy, options: PluginOptions): Study {
  const { study, changes } = reopenStudy(packed, options);
  if (!study || changes.length > 0) throw otherSoftware(changes);
  return study;
}
