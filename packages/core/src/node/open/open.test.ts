import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { BASE, refusal } from '../../workspace/workspace.fixture.js';
import { discoverPlugins } from './discover.js';
import { openStudy } from './open-study.js';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'guardband-open-')));
afterAll(() => rmSync(root, { recursive: true }));

function write(path, content) {
  const file = join(root, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
  return file;
}

const parameters = (properties) => ({ parameters: { type: 'object', properties } });
const model = (rest = {}) => ({
  kind: 'antenna',
  id: 'flat',
  title: 'Flat',
  source: 'A test',
  module: './model.js',
  ...parameters({ gain: { type: 'number', unit: 'dBi' } }),
  ...rest,
});

/** Its code would throw, and its `exports` hide its package.json. */
function plugin(folder, manifest, version = '1.2.3') {
  write(`${folder}/package.json`, { name: 'acme', version, exports: {}, guardband: './guardband.json' });
  write(`${folder}/model.js`, 'throw new Error("This must not run.")');
  write(
    `${folder}/guardband.json`,
    typeof manifest === 'string' ? manifest : { format: 1, apiVersion: 1, ...manifest },
  );
  return join(root, folder);
}

const MODELS = [model(), 'slope/manifest.json'];
for (const [folder, version] of [
  ['project/node_modules/acme', '1.2.3'],
  ['draft', '2.0.0'],
]) {
  plugin(folder, { models: MODELS }, version);
  write(`${folder}/slope/manifest.json`, model({ kind: 'propagation', id: 'slope' }));
}

test('an installed package is found by its manifest, without running its code', () => {
  const registry = discoverPlugins({
    plugins: ['acme'],
    resolveFrom: pathToFileURL(join(root, 'project/src/a.js')).href,
  });
  expect(registry.get('propagation', 'slope')).toMatchObject({
    package: { name: 'acme', version: '1.2.3' },
    moduleUrl: pathToFileURL(join(root, 'project/node_modules/acme/slope/model.js')).href,
  });
  expect(registry.get('placement', 'disc').package.name).toBe('@guardband/core');
});

test("a workspace's plugins are found from its folder, and a --plugin folder takes their place", async () => {
  const file = write('project/studies/a.yaml', `${BASE}plugins: [acme]`);
  const versionOf = ({ models }) => models.find(({ manifest }) => manifest.id === 'flat').package.version;
  expect(versionOf(await openStudy(file))).toBe('1.2.3');
  const drafted = await openStudy(file, { pluginFolders: [join(root, 'draft')], seed: 3 });
  expect([versionOf(drafted), drafted.source.overrides]).toEqual(['2.0.0', { seed: 3 }]);
});

test('what cannot be opened is refused with its cause', async () => {
  await expect(openStudy(write('b.yaml', `${BASE}plugins: [acme]`))).rejects.toThrow(
    /b.yaml:21: .*acme is not installed/,
  );
  await expect(openStudy(join(root, 'none.yaml'))).rejects.toThrow(/none.yaml: there is no such file/);
  await expect(openStudy(join(root, 'draft'))).rejects.toThrow(/it is a folder/);
  await expect(openStudy(write('empty.yaml', ''))).rejects.toThrow(/not a workspace/);
  expect(refusal(() => discoverPlugins({ pluginFolders: [root] }))).toMatch(/no package.json/);
});

test('a reference is merged with the keywords beside it', () => {
  const station = { $ref: 'guardband:station', kind: 'receiver', properties: { tag: { $ref: '#/definitions/tag' } } };
  const own = { type: 'object', properties: { station }, definitions: { tag: { type: 'string' } } };
  const registry = discoverPlugins({ pluginFolders: [plugin('refs', { models: [model({ parameters: own })] })] });
  expect(registry.get('antenna', 'flat').manifest.parameters.properties.station).toMatchObject({
    kind: 'receiver',
    properties: { height: { unit: 'm' }, tag: { type: 'string' } },
  });
});

test.each([
  [{ format: 2, other: [] }, /format 2, from a newer Guardband/],
  [{ apiVersion: 2, models: [] }, /API version 2/],
  ['{ "format": 1,\n}', /not valid JSON/],
  [{ models: ['gone.json'] }, /no such file/],
  [{ models: [model({ kind: 'placement', id: 'disc' })] }, /"disc", which @guardband\/core already has/],
  [{ models: [model({ kind: 'aerial' })] }, /must be antenna, propagation/],
  [{ models: [model({ source: undefined })] }, /required property 'source'/],
  [{ models: [model({ valid: { frequencyMHz: [2, 1] } })] }, /lowest value/],
  [{ models: [model(parameters({ a: { type: 'number', units: 'm' } }))] }, /Did you mean "unit"/],
  [{ models: [model(parameters({ a: { unit: 'm' } }))] }, /need "type": "number"/],
  [{ models: [model(parameters({ a: { $ref: 'guardband:statoin' } }))] }, /Did you mean "guardband:station"/],
  [{ models: [model(parameters({ model: { type: 'string' } }))] }, /No parameter can be called "model"/],
])('a broken manifest is refused by the name of its package: %#', (manifest, message) => {
  const words = refusal(() => discoverPlugins({ pluginFolders: [plugin('broken', manifest)] }));
  expect(words).toMatch(message);
  expect(words).toContain('acme');
});
