import type { Overrides, Registry, Study } from '@guardband/core';
import { discoverPlugins, openStudy as openWith, type PluginOptions } from '@guardband/core/node';

/** The plugin packages that come with Guardband. */
export const STANDARD_PLUGINS: readonly string[] = [
  '@guardband/plugins-antenna',
  '@guardband/plugins-propagation',
  '@guardband/plugins-cellular',
];

/** The standard models, and those of any plugin folders. */
export function standardRegistry({ folders = [] }: { readonly folders?: readonly string[] } = {}): Registry {
  return discoverPlugins({ packages: STANDARD_PLUGINS, resolveFrom: import.meta.url, folders });
}

/** The standard plugins and those of any folders, as `serveCluster` takes them. */
export function standardPlugins(pluginFolders: readonly string[] = []): PluginOptions {
  return { plugins: STANDARD_PLUGINS, resolveFrom: import.meta.url, pluginFolders };
}

/** What may be changed while a workspace is opened. */
export interface OpenOptions extends Overrides {
  /** Folders of further plugins, as with `--plugin`. */
  readonly pluginFolders?: readonly string[];
}

/** Reads and checks a workspace, with the standard models at hand. */
export function openStudy(file: string, options: OpenOptions = {}): Promise<Study> {
  return openWith(file, { ...options, ...standardPlugins(options.pluginFolders) });
}
