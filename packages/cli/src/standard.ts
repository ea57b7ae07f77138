import type { Overrides, Registry, Study } from '@guardband/core';
import { discoverPlugins, openStudy as openWith, type PluginOptions } from '@guardband/core/node';

/** The plugin packages that come with Guardband. */
export const STANDARD_PLUGINS: readonly string[] = [
  '@guardband/plugins-antenna',
  '@guardband/plugins-propagation',
  '@guardband/plugins-cellular',
];

/** The standard plugins and those of any folders, as `testPlugin`, `loadPlugin` and `serveCluster` take them. */
export function standardPlugins({ pluginFolders = [] }: Pick<PluginOptions, 'pluginFolders'> = {}): PluginOptions {
  return { plugins: STANDARD_PLUGINS, resolveFrom: import.meta.url, pluginFolders };
}

/** The standard models, and those of any plugin folders. */
export function standardRegistry(options: Pick<PluginOptions, 'pluginFolders'> = {}): Registry {
  return discoverPlugins(standardPlugins(options));
}

/** What may be changed while a workspace is opened. */
export interface OpenOptions extends Overrides, Pick<PluginOptions, 'pluginFolders'> {}

/** Reads and checks a workspace, with the standard models at hand. */
export function openStudy(file: string, options: OpenOptions = {}): Promise<Study> {
  return openWith(file, { ...options, ...standardPlugins(options) });
}
