import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Json } from '../api/metric.js';
import { messageOf } from '../errors.js';
import { discoverPlugins, type PluginOptions } from '../node/open/discover.js';
import { readPlugin } from '../node/open/plugin-package.js';
import { readOrdinaryFile } from '../node/open/read-file.js';
import type { Registry } from '../registry/registry.js';
import type { ModelEntry } from '../study.js';
import type { ReadFile } from '../workspace/study-files.js';

/** As a workspace writes them. */
export type Parameters = { readonly [name: string]: Json };

/** A plugin's folder, with the models that stand beside it. */
export interface Plugin {
  readonly name: string;
  readonly models: readonly ModelEntry[];
  readonly registry: Registry;
  /** Reads from the plugin's folder. */
  readonly read: ReadFile;
}

/** One model under test. */
export interface Subject extends Pick<Plugin, 'registry' | 'read'> {
  readonly entry: ModelEntry;
  readonly seed: number;
  /** Gathers what the checks cannot reach. */
  readonly unchecked: Set<string>;
}

export function openPlugin(place: string | URL, { plugins, resolveFrom, pluginFolders = [] }: PluginOptions): Plugin {
  const folder = place instanceof URL ? fileURLToPath(place) : place;
  const registry = discoverPlugins({ plugins, resolveFrom, pluginFolders: [...pluginFolders, folder] });
  return { ...readPlugin(realpathSync(folder)), registry, read: (path) => readOrdinaryFile(resolve(folder, path)) };
}

/** The model as a workspace would choose it. */
export function chosen({ entry }: Subject, parameters: Parameters): Parameters {
  return { model: entry.manifest.id, ...parameters };
}

/** What went wrong, without the name of the model, which the report already has. */
export function faultOf({ entry }: Subject, error: unknown): string {
  const [message, { kind, id }] = [messageOf(error), entry.manifest];
  const name = `The ${kind} model "${id}" of ${entry.package.name}`;
  return message.startsWith(name) ? `It${message.slice(name.length).replace(/^, at [^,]*,/, '')}` : message;
}
