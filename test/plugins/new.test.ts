import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { KINDS } from '@guardband/core/plugin';
import { beforeAll, expect, test } from 'vitest';
import { guardband, guardbandHere, guardbandJson, ROOT, tempFolder } from '../support/cli.js';

const home = tempFolder();
const node = (script: string, ...args: string[]) =>
  promisify(execFile)(process.execPath, [join(ROOT, 'node_modules', script), ...args], { cwd: home }).catch((error) => {
    throw new Error(error.stdout + error.stderr);
  });

/** Stands for the installed root package, whose entries pass on those of the workspace's packages. */
function installGuardband() {
  const folder = join(home, 'node_modules/guardband');
  const sources = { '.': 'cli/dist/index', './plugin': 'core/dist/plugin', './testing': 'core/dist/testing' };
  const exports = Object.keys(sources).map((entry, i) => [entry, `./${i}.js`]);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', exports: Object.fromEntries(exports) }));
  Object.values(sources).forEach((source, i) => {
    const text = `export * from ${JSON.stringify(join(ROOT, 'packages', `${source}.js`))};`;
    for (const ending of ['js', 'd.ts']) writeFileSync(join(folder, `${i}.${ending}`), text);
  });
  symlinkSync(join(ROOT, 'node_modules/vitest'), join(home, 'node_modules/vitest'), 'junction');
}

beforeAll(async () => {
  for (const kind of KINDS) {
    const { code, stderr } = await guardbandHere(['plugins', 'new', kind, '--kind', kind, '--id', `my-${kind}`], {
      cwd: home,
    });
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  }
  installGuardband();
});

test('the new package of every kind passes its own tests', async () => {
  const { stdout } = await node('vitest/vitest.mjs', 'run', '--maxWorkers=1', '--no-isolate', '--reporter=json');
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 2 * KINDS.length, numFailedTests: 0 });
});

test('the new models type-check against the API, which catches a misspelt field', async () => {
  const model = readFileSync(join(home, 'antenna/model.js'), 'utf8');
  writeFileSync(join(home, 'antenna/wrong.js'), model.replaceAll('offAxisDeg', 'offAxis'));
  const project = { extends: './antenna/tsconfig.json', include: ['*/model.js', 'antenna/wrong.js'] };
  writeFileSync(join(home, 'tsconfig.json'), JSON.stringify(project));
  await expect(node('typescript/bin/tsc')).rejects.toThrow(/^antenna\/wrong.js.*'offAxis' does not exist.*\n$/);
});

test('a new plugin runs at once on threads, from its folder and as an installed package', async () => {
  const cwd = tempFolder();
  const folder = 'my plugins #1/löss';
  await guardband(['plugins', 'new', folder, '--kind', 'propagation', '--id', 'my-loss'], { cwd });
  const { code, stdout } = await guardband(['plugins', 'test', folder], { cwd });
  expect([code, stdout]).toEqual([0, expect.stringContaining('5 checks passed, 0 failed, 1 skipped')]);
  const direct = await guardbandJson(['run', `${folder}/example.yaml`, '--plugin', folder, '--threads', '1'], { cwd });

  const files = readdirSync(join(cwd, folder)).map((name) => [
    `node_modules/guardband-plugin-my-loss/${name}`,
    readFileSync(join(cwd, folder, name)),
  ]);
  const study = `${readFileSync(join(cwd, folder, 'example.yaml'), 'utf8')}plugins: [guardband-plugin-my-loss]\n`;
  const project = tempFolder({ ...Object.fromEntries(files), 'study.yaml': study });
  const installed = await guardbandJson(['run', join(project, 'study.yaml'), '--threads', '2']);
  expect(installed.run.threads).toBe(2);
  expect(installed.cases).toEqual(direct.cases);
});

test.each([
  ['new', 'My Model', /cannot be an id/],
  ['new', 'omni', /@guardband\/plugins-antenna already has/],
  ['.', 'mine', /not empty/],
  ['notes.txt', 'mine', /A file is in the way/],
])('the folder %s with the id %s is refused, and nothing is written', async (folder, id, words) => {
  const cwd = tempFolder({ 'notes.txt': 'Mine.' });
  const { code, stderr } = await guardbandHere(['plugins', 'new', folder, '--kind', 'antenna', '--id', id], { cwd });
  expect([code, stderr]).toEqual([2, expect.stringMatching(words)]);
  expect(readdirSync(cwd)).toEqual(['notes.txt']);
});
