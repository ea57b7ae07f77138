/** Finds the plugins that are installed in the user's project, for the commands that have no workspace to name them. */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { InputError, Registry } from '@guardband/core';
import { decodeText } from '@guardband/core/internal';
import { discoverPlugins } from '@guardband/core/node';

interface PackageJson {
  readonly guardband?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

/** A file that cannot be read is npm's to complain about, and names no plugin. */
function readPackageJson(file: string): PackageJson | undefined {
  try {
    return JSON.parse(decodeText(readFileSync(file), file)) as PackageJson;
  } catch {
    return undefined;
  }
}

function nearestPackageJson(folder: string): string | undefined {
  const file = join(folder, 'package.json');
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : nearestPackageJson(dirname(folder));
}

function pluginsOf(project: string): string[] {
  const { dependencies, devDependencies } = readPackageJson(project) ?? {};
  const { resolve } = createRequire(project);
  return Object.keys({ ...dependencies, ...devDependencies }).filter((name) =>
    resolve.paths(name)?.some((folder) => readPackageJson(join(folder, name, 'package.json'))?.guardband),
  );
}

/** Adds the plugins among the dependencies of the nearest package.json. One that cannot be added is reported. */
export function withInstalled(given: Registry, report: (text: string) => void): Registry {
  const project = nearestPackageJson(process.cwd());
  return (project === undefined ? [] : pluginsOf(project)).reduce((registry, name) => {
    const known = new Set(registry.models.map((entry) => entry.package.name));
    if (known.has(name)) return registry;
    try {
      const { models } = discoverPlugins({ plugins: [name], resolveFrom: project });
      return new Registry([...registry.models, ...models.filter((entry) => !known.has(entry.package.name))]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report(`The installed plugin ${name} is left out. ${error.message}`);
      return registry;
    }
  }, given);
}
