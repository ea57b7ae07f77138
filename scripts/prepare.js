// Makes the root package self-contained. An install from a git URL sees only the root and cannot resolve `workspace:`
// dependencies, so the built packages are copied into dist/node_modules, where Node finds them as if installed.
import { execSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_FOLDERS, packageJsonIn, ROOT } from './packages.js';

const ENTRIES = {
  index: '@guardband/cli',
  plugin: '@guardband/core/plugin',
  testing: '@guardband/core/testing',
  report: '@guardband/report',
  seamcat: '@guardband/seamcat',
  cluster: '@guardband/cluster',
};
const dist = join(ROOT, 'dist');

function build() {
  // The flags of the outer install, such as --global or --omit=dev, are not meant for the workspace's.
  const outer = /^(npm_config_(global|prefix|location|omit|production|dry_run|force)|NODE_ENV)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  execSync('npm run -s setup', { cwd: ROOT, env, stdio: ['ignore', process.stderr, process.stderr] });
}

function copyPackage(folder) {
  const { name, files, dependencies = {} } = packageJsonIn(folder);
  for (const [dependency, range] of Object.entries(dependencies)) {
    if (range.startsWith('workspace:') || packageJsonIn(ROOT).dependencies[dependency] === range) continue;
    throw new Error(`${name} needs ${dependency} ${range}, so the root package.json must list the same.`);
  }
  for (const file of ['package.json', ...files.filter((pattern) => !pattern.startsWith('!'))]) {
    const filter = (path) => !path.endsWith('.tsbuildinfo');
    cpSync(join(folder, file), join(dist, 'node_modules', name, file), { recursive: true, filter });
  }
}

// pnpm runs this script too, whenever it installs the workspace.
if (!process.env.npm_execpath?.includes('pnpm')) {
  build();
  rmSync(dist, { recursive: true, force: true });
  PACKAGE_FOLDERS.forEach(copyPackage);
  for (const [entry, source] of Object.entries(ENTRIES)) {
    for (const ending of ['js', 'd.ts'])
      writeFileSync(join(dist, `${entry}.${ending}`), `export * from '${source}';\n`);
  }
  const bin = "#!/usr/bin/env node\nimport './node_modules/@guardband/cli/bin/run.js';\n";
  writeFileSync(join(dist, 'bin.js'), bin, { mode: 0o755 });
}
