import { standardPlugins } from '@guardband/cli';
import { testPlugin } from '@guardband/core/testing';
import { tempFolder } from '../support/cli.js';

export interface Sketch {
  readonly kind: string;
  /** The module's text. */
  readonly code: string;
  readonly properties?: object;
  /** Further keys of the model's manifest. */
  readonly model?: object;
  /** Further keys of the plugin's manifest. */
  readonly plugin?: object;
  readonly files?: Record<string, string>;
}

/** The folder of the package `acme`, whose one model is `mine`. */
export function pluginFolder({ kind, code, properties = {}, model, plugin, files }: Sketch): string {
  const parameters = { type: 'object', properties };
  const models = [{ kind, id: 'mine', title: 'Mine', source: 'A test', module: './model.js', parameters, ...model }];
  return tempFolder({
    'package.json': JSON.stringify({ name: 'acme', version: '1.0.0', type: 'module', guardband: './guardband.json' }),
    'guardband.json': JSON.stringify({ format: 1, apiVersion: 1, models, ...plugin }),
    'model.js': code,
    ...files,
  });
}

/** The kit's report on that model, with its checks by name, and the details of those that failed. */
export async function reportOn(sketch: Sketch, options = {}) {
  const [{ checks, unchecked }] = (await testPlugin(pluginFolder(sketch), { ...standardPlugins(), ...options })).models;
  const failed = checks.filter(({ status }) => status === 'failed');
  return {
    checks: Object.fromEntries(checks.map((check) => [check.name, check])),
    failed: Object.fromEntries(failed.map(({ name, detail }) => [name, detail])),
    unchecked: unchecked.join('\n'),
  };
}
