import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { InputError, messageOf } from '../../errors.js';
import { decodeText } from '../../files/text.js';
import { checkModelManifest, checkPluginManifest } from '../../registry/check-manifest.js';
import type { ModelEntry } from '../../study.js';
import { readOrdinaryFile } from './read-file.js';

interface PackageJson {
  readonly name?: unknown;
  readonly version?: unknown;
  readonly guardband?: unknown;
}

/** Runs a step on one of a plugin's files, and puts the plugin's name on what goes wrong. */
function inPlugin<T>(name: string, file: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const problems =
      error instanceof InputError ? error.problems : [{ message: `Cannot read it: ${messageOf(error)}.` }];
    throw new InputError(
      problems.map((problem) => ({ ...problem, file, message: `Plugin ${name}: ${problem.message}` })),
    );
  }
}

function readJson(file: string): unknown {
  const text = decodeText(readOrdinaryFile(file));
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position === undefined ? undefined : text.slice(0, Number(position)).split('\n').length;
    throw new InputError({ line, message: `This is not valid JSON: ${messageOf(error)}.` });
  }
}

function packageJsonIn(folder: string, name = folder): PackageJson {
  const file = join(folder, 'package.json');
  return inPlugin(name, file, () => readJson(file) ?? {});
}

/** The folder of an installed package, found as Node would find it but whatever its `exports` hide. */
export function findPackage(name: string, from: string): string | undefined {
  for (let folder = resolve(from); ; folder = dirname(folder)) {
    const installed = join(folder, 'node_modules', name);
    if (existsSync(join(installed, 'package.json'))) return realpathSync(installed);
    if (folder === dirname(folder)) return undefined;
  }
}

/** The folder of the package that holds `from`, if it has this name: a package may refer to itself. */
export function enclosingPackage(name: string, from: string): string | undefined {
  for (let folder = resolve(from); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return packageJsonIn(folder).name === name ? folder : undefined;
  }
  return undefined;
}

/** The name and the models of the plugin in a folder. None of its code runs. */
export function readPlugin(folder: string): { name: string; models: ModelEntry[] } {
  const { name: given, version, guardband } = packageJsonIn(folder);
  const name = typeof given === 'string' ? given : folder;
  if (typeof guardband !== 'string') {
    throw new InputError({
      file: join(folder, 'package.json'),
      message: `${name} is not a Guardband plugin: its package.json names no manifest.`,
      hint: 'A plugin has an entry such as "guardband": "./guardband.json".',
    });
  }
  const manifestFile = join(folder, guardband);
  const listed = inPlugin(name, manifestFile, () => checkPluginManifest(readJson(manifestFile))).models;
  const owner = { name, version: typeof version === 'string' ? version : '0.0.0' };
  const models = listed.map((model) => {
    const file = typeof model === 'string' ? join(dirname(manifestFile), model) : manifestFile;
    const manifest = inPlugin(name, file, () => checkModelManifest(typeof model === 'string' ? readJson(file) : model));
    return { manifest, package: owner, moduleUrl: pathToFileURL(resolve(dirname(file), manifest.module)).href };
  });
  return { name, models };
}
