import { InputError } from '../errors.js';
import type { Registry } from '../registry/registry.js';
import type { Overrides, Study, StudySource } from '../study.js';
import { readCases } from './cases.js';
import { applyChanges } from './changes.js';
import { readDesign } from './design.js';
import { isScenarioKey, isSettingKey, SETTINGS } from './format.js';
import { openWorkspace, type OpenWorkspace } from './open.js';
import { Reader } from './reader.js';
import { unsilenced } from './silence.js';
import type { ReadFile } from './study-files.js';
import { filterKeys, treeOf } from './tree.js';

/** What {@link loadStudy} needs. */
export interface LoadOptions {
  /** The workspace's path. The files that it names are asked for by paths that start from the same place. */
  readonly workspace: string;
  readonly read: ReadFile;
  readonly registry: Registry;
  readonly overrides?: Overrides;
}

type Settings = Pick<Study, 'events' | 'seed' | 'silence' | 'description'> & { readonly name?: string };

/** Checks an open workspace against the registry's models. */
export function studyOf(
  workspace: OpenWorkspace,
  registry: Registry,
  { events, seed, variant, set, sweep }: Overrides,
): Study {
  if (set !== undefined && !(Array.isArray(set) && set.every((change) => typeof change === 'string')))
    throw new InputError({ message: '"set" must be a list of texts, each PATH=VALUE.' });
  const { root, files, findings } = workspace;
  const overrides: Overrides = Object.fromEntries(
    Object.entries({ events, seed, variant, set, sweep }).filter(([, value]) => value !== undefined),
  );
  const reader = new Reader(registry, files, findings);
  const design = readDesign(workspace, overrides);

  const isSetting = ({ path }: { path: string }): boolean => isSettingKey(path.split('.')[0]!);
  const flags = Object.entries({ events, seed }).flatMap(([path, value]) =>
    value === undefined ? [] : [{ path, tree: treeOf(value, { file: `--${path}` }) }],
  );
  const tree = applyChanges(filterKeys(root, isSettingKey), [...design.sets.filter(isSetting), ...flags], findings);
  const settings = reader.read({ tree, schema: SETTINGS, path: '' }) as Settings;
  const sets = design.sets.filter((change) => !isSetting(change));
  const { axes, cases } = readCases(filterKeys(root, isScenarioKey), { ...design, sets }, reader);

  return {
    name: settings.name ?? workspace.name.replace(/\.\w+$/, ''),
    ...(settings.description !== undefined && { description: settings.description }),
    events: settings.events,
    seed: settings.seed,
    axes,
    cases,
    models: [...reader.models],
    silence: settings.silence,
    warnings: unsilenced([...findings.warnings, ...files.warnings], settings.silence),
    source: { workspace: workspace.name, files: files.all, overrides },
  };
}

/** Reads and checks a workspace, and throws an {@link InputError} with all that is wrong. It opens no file itself. */
export function loadStudy({ workspace, read, registry, overrides = {} }: LoadOptions): Study {
  return studyOf(openWorkspace(workspace, read), registry, overrides);
}

/** Makes a study again from its source. Each key of `overrides` takes the place of the source's own. */
export function reloadStudy(source: StudySource, registry: Registry, overrides: Overrides = {}): Study {
  const read = (path: string): Uint8Array => {
    if (!Object.hasOwn(source.files, path)) throw new Error('it is not among the files of the study');
    return source.files[path]!;
  };
  return loadStudy({ workspace: source.workspace, read, registry, overrides: { ...source.overrides, ...overrides } });
}
