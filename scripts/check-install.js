// Installs Guardband outside the checkout in both ways, and uses it as a newcomer would. It needs a build, and the git
// install takes what is committed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  appendFileSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageJsonIn, ROOT } from './packages.js';

const STUDY = join(ROOT, 'examples/tetra-fm.yaml');
const PNPM = /pnpm@[\d.]+/.exec(packageJsonIn(ROOT).scripts.setup)[0];
const scratch = mkdtempSync(join(tmpdir(), 'guardband-install-'));

// npm tells its scripts where the checkout is, and the commands below must not know.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)),
);
const run = (cwd, program, ...args) =>
  execFileSync(program, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
const install = (home, ...specs) =>
  run(home, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...specs);

function packedPackages() {
  const folder = join(scratch, 'packed');
  run(ROOT, 'npx', '-y', PNPM, '--filter', './packages/*', 'pack', '--pack-destination', folder);
  return readdirSync(folder).map((name) => join(folder, name));
}

function checkPlugin(home, guardband) {
  const folder = join(scratch, 'plugin');
  guardband('plugins', 'new', folder, '--kind', 'propagation', '--id', 'my-loss');
  const [{ name, filename }] = JSON.parse(run(folder, 'npm', 'pack', '--json', '--pack-destination', home));
  rmSync(folder, { recursive: true });
  install(home, `./${filename}`);
  appendFileSync(join(home, 'study.yaml'), `\nplugins: [${JSON.stringify(name)}]\n`);
  const change = 'interference.0.propagation={ model: my-loss }';
  const result = JSON.parse(guardband('run', 'study.yaml', '--set', change, '--threads', '2', '--json'));
  assert.equal(result.run.threads, 2);
  assert.equal(result.study.models.find(({ id }) => id === 'my-loss').package, name);
}

function check(how, library, specs, expected) {
  const home = join(scratch, how);
  mkdirSync(home);
  writeFileSync(join(home, 'package.json'), '{ "private": true, "type": "module" }');
  copyFileSync(STUDY, join(home, 'study.yaml'));
  install(home, ...specs);
  const guardband = (...args) => run(home, join(home, 'node_modules/.bin/guardband'), ...args);

  const result = JSON.parse(guardband('run', 'study.yaml', '--threads', '3', '--json', '--out', 'results'));
  assert.equal(result.run.threads, 3);
  assert.deepEqual(result.cases, expected);
  assert.ok(existsSync(join(home, 'results/report.html')));

  const program = `import { openStudy, runStudy } from '${library}';
    console.log(JSON.stringify((await runStudy(await openStudy('study.yaml'), { threads: 2 })).cases));`;
  writeFileSync(join(home, 'program.js'), program);
  assert.deepEqual(JSON.parse(run(home, process.execPath, 'program.js')), expected);

  checkPlugin(home, guardband);
  console.log(`The install from ${how} runs the study on several threads, as a library, and with a plugin.`);
}

try {
  const { cases } = JSON.parse(run(ROOT, process.execPath, 'packages/cli/bin/run.js', 'run', STUDY, '--json'));
  check('git', 'guardband', [`git+${pathToFileURL(ROOT)}`], cases);
  check('tarballs', '@guardband/cli', packedPackages(), cases);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
