import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Registry } from '../../registry/registry.js';
import type { ModelEntry, Study } from '../../study.js';
import { VERSION } from './version.js';

type ByName<T = string> = { readonly [name: string]: T };

/** All that a study's summaries depend on, apart from the number of events. It survives JSON. */
export interface Identity {
  /** Of Guardband. */
  readonly version: string;
  readonly seed: number;
  /** A checksum, as for `files`. The workspace's name does not matter. */
  readonly workspace: string;
  readonly files: ByName;
  /** As the flags that would give them. */
  readonly overrides: string;
  /** With a checksum of each file of code, for a plugin that can change without a new version. */
  readonly plugins: ByName<{ readonly version: string; readonly code: ByName }>;
}

export function sha256(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

const CODE = /\.([cm]?[jt]s|json|wasm|node)$/;
const NOT_CODE = /\.test\.\w+$|^(result|checkpoint|shard-\d+-of-\d+|package-lock)\.json$/;

function codeFiles(root: string, folder = ''): string[] {
  return readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return codeFiles(root, `${folder}${entry.name}/`);
    return entry.isFile() && CODE.test(entry.name) && !NOT_CODE.test(entry.name) ? [folder + entry.name] : [];
  });
}

/** The folder of a model's package, unless that is installed or one of Guardband's own. */
function editableFolder({ moduleUrl }: ModelEntry): string | undefined {
  if (!moduleUrl.startsWith('file:')) return undefined;
  const module = fileURLToPath(moduleUrl);
  const ownPackages = fileURLToPath(new URL('../../../..', import.meta.url));
  if (module.split(sep).includes('node_modules') || module.startsWith(ownPackages)) return undefined;
  for (let folder = dirname(module); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'package.json'))) return folder;
  }
  return dirname(module);
}

function codeOf(model: ModelEntry): ByName {
  const folder = editableFolder(model);
  if (folder === undefined) return {};
  return Object.fromEntries(codeFiles(folder).map((name) => [name, sha256(readFileSync(join(folder, name)))]));
}

/** What must stay the same for two runs' events to be added together. */
export function identityOf({ seed, models, source: { workspace, files, overrides } }: Study): Identity {
  const packages = new Map(models.map((model) => [model.package.name, model]));
  const others = Object.entries(files).filter(([path]) => path !== workspace);
  return {
    version: VERSION,
    seed,
    workspace: sha256(files[workspace]!),
    files: Object.fromEntries(others.map(([path, bytes]) => [path, sha256(bytes)])),
    overrides: [
      ...(overrides.variant === undefined ? [] : [`--variant ${overrides.variant}`]),
      ...(overrides.set ?? []).map((setting) => `--set ${JSON.stringify(setting)}`),
      ...Object.entries(overrides.sweep ?? {}).map(([path, values]) => `sweep ${path} ${JSON.stringify(values)}`),
    ].join(' '),
    plugins: Object.fromEntries(
      [...packages].map(([name, model]) => [name, { version: model.package.version, code: codeOf(model) }]),
    ),
  };
}

/** A file that only one side has does not count: it can matter only through a change to one that both have. */
function changedFiles(before: ByName, now: ByName): string[] {
  return Object.keys(before).filter((name) => Object.hasOwn(now, name) && now[name] !== before[name]);
}

function otherVersion(name: string, now: string, before: string): string {
  return `the plugin ${name} is version ${now}, not ${before}`;
}

/** The plugins of a study that a registry lacks or has in another version, as clauses. */
export function unfitPlugins({ plugins }: Identity, { models }: Registry): string[] {
  return Object.entries(plugins).flatMap(([name, { version }]) => {
    const found = models.find((model) => model.package.name === name)?.package.version;
    if (found === undefined) return [`the plugin ${name} ${version} is missing`];
    return found === version ? [] : [otherVersion(name, found, version)];
  });
}

function pluginDifferences(before: Identity['plugins'], now: Identity['plugins']): string[] {
  return [...new Set([...Object.keys(before), ...Object.keys(now)])].flatMap((name) => {
    const [was, is] = [before[name], now[name]];
    if (!was || !is) return [`the plugin ${name} ${was ? 'is not used' : 'was not used'}`];
    if (was.version !== is.version) return [otherVersion(name, is.version, was.version)];
    const changed = changedFiles(was.code, is.code);
    return changed.length > 0 ? [`the code of the plugin ${name} differs (${changed.join(', ')})`] : [];
  });
}

/** How a study differs from what it was, as clauses such as `the seed is 2, not 1`. */
export function differences(before: Identity, now: Identity): string[] {
  const unless = (same: boolean, clause: string): string[] => (same ? [] : [clause]);
  return [
    ...unless(now.version === before.version, `Guardband is version ${now.version}, not ${before.version}`),
    ...unless(now.workspace === before.workspace, 'the workspace differs'),
    ...changedFiles(before.files, now.files).map((path) => `the file ${path} differs`),
    ...unless(now.seed === before.seed, `the seed is ${now.seed}, not ${before.seed}`),
    ...unless(
      now.overrides === before.overrides,
      `the overrides are (${now.overrides || 'none'}), not (${before.overrides || 'none'})`,
    ),
    ...pluginDifferences(before.plugins, now.plugins),
  ];
}
