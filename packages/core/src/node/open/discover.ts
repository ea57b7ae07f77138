import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../../errors.js';
import { Registry } from '../../registry/registry.js';
import { enclosingPackage, findPackage, readPlugin } from './plugin-package.js';

/** Where plugins are found. */
export interface PluginOptions {
  /** Names of installed packages, whose models are at hand without a workspace naming them. */
  readonly plugins?: readonly string[];
  /** A file or folder, as a path or URL, from which those are found; the working folder if absent. */
  readonly resolveFrom?: string | URL;
  /** Folders that hold a plugin, as with `--plugin`. Each takes the place of an installed package of the same name. */
  readonly pluginFolders?: readonly string[];
}

const CORE = '@guardband/core';

function pathOf(place: string | URL): string {
  return place instanceof URL || place.startsWith('file:') ? fileURLToPath(place) : place;
}

/** The folder of a package, from the first of `places` that has it. */
export function locatePackage(name: string, places: readonly (string | URL)[]): string {
  const folder = places.map((place) => findPackage(name, pathOf(place))).find(Boolean);
  if (folder) return folder;
  throw new InputError({
    message: `The plugin ${name} is not installed.`,
    hint: `Install it with "npm install ${name}", or load its folder with --plugin DIR.`,
  });
}

/** Core's own models, those in `folders`, and those of the named packages, which `locate` finds. */
export function gatherPlugins(
  packages: readonly string[],
  folders: readonly string[],
  locate: (name: string) => string,
): Registry {
  const missing = folders.find((folder) => !existsSync(join(folder, 'package.json')));
  if (missing !== undefined) {
    throw new InputError({
      file: missing,
      message: existsSync(missing)
        ? 'This is not the folder of a plugin: it has no package.json.'
        : 'There is no such plugin folder.',
      hint: '"guardband plugins new" makes one.',
    });
  }
  const given = [...new Set(folders.map((folder) => realpathSync(folder)))].map(readPlugin);
  const wanted = [...new Set([CORE, ...packages])].filter((name) => !given.some((plugin) => plugin.name === name));
  const installed = wanted.map((name) =>
    readPlugin(name === CORE ? enclosingPackage(CORE, import.meta.dirname)! : locate(name)),
  );
  return new Registry([...installed, ...given].flatMap(({ models }) => models));
}

/** The folder of a package that a program, not a workspace, asks for. That may be the program's own package. */
export function locateOwn(name: string, resolveFrom: string | URL = '.'): string {
  return enclosingPackage(name, pathOf(resolveFrom)) ?? locatePackage(name, [resolveFrom]);
}

/** Reads and checks the manifests of core and of further plugins, without running their code. */
export function discoverPlugins({ plugins = [], resolveFrom, pluginFolders = [] }: PluginOptions = {}): Registry {
  return gatherPlugins(plugins, pluginFolders, (name) => locateOwn(name, resolveFrom));
}
