// Builds every package into its dist folder. `--no-types` leaves out the declarations, which take most of the time.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { transform } from 'esbuild';
import { buildKernels } from './build-kernels.js';
import { PACKAGE_FOLDERS, ROOT } from './packages.js';

const TEST_ONLY = /\.(test|fixture)\.ts$/;

function filesUnder(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true }).filter((name) => /\.\w+$/.test(name));
}

// A running program may be importing the file, so it changes in one step or not at all.
function writeIfChanged(file, text) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}.tmp`, text);
  renameSync(`${file}.${process.pid}.tmp`, file);
}

async function compile(file) {
  const text = readFileSync(file, 'utf8');
  if (!file.endsWith('.ts')) return text;
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true, verbatimModuleSyntax: true } };
  return (await transform(text, { loader: 'ts', target: 'node20.19', sourcefile: file, tsconfigRaw })).code;
}

async function buildPackage(folder) {
  const [src, dist] = [join(folder, 'src'), join(folder, 'dist')];
  const sources = filesUnder(src).filter((name) => !TEST_ONLY.test(name));
  await Promise.all(
    sources.map(async (name) =>
      writeIfChanged(join(dist, name.replace(/\.ts$/, '.js')), await compile(join(src, name))),
    ),
  );
  for (const name of filesUnder(dist)) {
    const orphan = ![name, name.replace(/\.(js|d\.ts)$/, '.ts')].some((source) => existsSync(join(src, source)));
    if (orphan && !/\.(tsbuildinfo|tmp)$/.test(name)) rmSync(join(dist, name), { force: true });
  }
}

await buildKernels();
const failures = (await Promise.allSettled(PACKAGE_FOLDERS.map(buildPackage))).filter(
  ({ status }) => status === 'rejected',
);
for (const { reason } of failures) console.error(reason.message);
if (failures.length > 0) process.exit(1);

if (!process.argv.includes('--no-types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  try {
    execFileSync(process.execPath, [tsc, '-b'], { cwd: ROOT, stdio: 'inherit' });
  } catch {
    process.exit(1);
  }
}
