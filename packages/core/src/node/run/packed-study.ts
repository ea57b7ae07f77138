import { InputError } from '../../errors.js';
import type { Study, StudySource } from '../../study.js';
import { reloadStudy } from '../../workspace/index.js';
import { openWorkspace } from '../../workspace/open.js';
import { registryFor, type PluginOptions } from '../open/open-study.js';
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

function refuse(changes: readonly string[]): never {
  throw new InputError({
    message: `The study was made with other software: here ${changes.join('; ')}.`,
    hint: 'Use the same Guardband and the same plugins, with --plugin for those in a folder.',
  });
}

/** The study again, with the plugins at hand. It refuses, by name, a version or a plugin that differs. */
export function unpackStudy({ identity, source }: PackedStudy, options: PluginOptions): Study {
  if (identity.version !== VERSION) refuse(differences(identity, { ...identity, version: VERSION }));
  const files = mapValues(source.files, (text) => new Uint8Array(Buffer.from(text, 'base64')));
  const registry = registryFor(
    openWorkspace(source.workspace, (path) => files[path]!),
    '.',
    options,
  );
  // Checked first, since a study that is read with other manifests fails in words that do not name the cause.
  const unfit = unfitPlugins(identity, registry);
  if (unfit.length > 0) refuse(unfit);
  const study = reloadStudy({ ...source, files }, registry);
  const changes = differences(identity, identityOf(study));
  if (changes.length > 0) refuse(changes);
  return study;
}
