import { dirname } from 'node:path';
import { InputError } from '../../errors.js';
import type { Registry } from '../../registry/registry.js';
import type { Overrides, Study } from '../../study.js';
import { studyOf } from '../../workspace/load.js';
import { openWorkspace, type OpenWorkspace } from '../../workspace/open.js';
import { gatherPlugins, locateOwn, locatePackage, type PluginOptions } from './discover.js';
import { readOrdinaryFile } from './read-file.js';

/** What {@link openStudy} takes besides the file. */
export interface OpenStudyOptions extends Overrides, PluginOptions {}

/** The models at hand for a workspace in the folder `home`, with those of the packages that it names. */
export function registryFor(
  workspace: OpenWorkspace,
  home: string,
  { plugins = [], resolveFrom = '.', pluginFolders = [] }: PluginOptions,
): Registry {
  const { findings } = workspace;
  const locate = (name: string): string => {
    if (plugins.includes(name)) return locateOwn(name, resolveFrom);
    const { origin } = workspace.plugins.find(({ text }) => text === name)!;
    const folder = findings.attempt(origin, 'plugins', () => locatePackage(name, [home, '.', resolveFrom]));
    if (folder === undefined) throw new InputError(findings.problems);
    return folder;
  };
  return gatherPlugins([...plugins, ...workspace.plugins.map(({ text }) => text)], pluginFolders, locate);
}

function open(file: string, options: OpenStudyOptions): Study {
  const workspace = openWorkspace(file, readOrdinaryFile);
  return studyOf(workspace, registryFor(workspace, dirname(file), options), options);
}

/** Reads and checks a workspace on disk, with the plugins that it names. Rejects with an {@link InputError}. */
export function openStudy(file: string, options: OpenStudyOptions = {}): Promise<Study> {
  return new Promise((resolve) => resolve(open(file, options)));
}
