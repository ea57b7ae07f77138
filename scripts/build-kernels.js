// Compiles the column kernels to WebAssembly and embeds them in a module of core. An unchanged source costs nothing.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const source = join(import.meta.dirname, '../packages/core/assembly');
const target = join(import.meta.dirname, '../packages/core/src/columns/kernels.generated.ts');
const ENTRY = 'index.ts';
const OPTIONS = '-O3 --enable simd --runtime stub --noAssert --use abort= --importMemory --importTable'.split(' ');

function fingerprint() {
  const hash = createHash('sha256').update(createRequire(import.meta.url)('assemblyscript/package.json').version);
  const files = readdirSync(source).map((name) => join(source, name));
  for (const file of [import.meta.filename, ...files.sort()]) hash.update(readFileSync(file));
  return hash.digest('hex');
}

// Only the entry's functions remain functions. Marking the rest here keeps the source valid TypeScript for the linter.
function readFile(name) {
  if (!existsSync(join(source, name))) return null;
  const text = readFileSync(join(source, name), 'utf8');
  return name === ENTRY ? text : text.replace(/^(export )?function /gm, '@inline $&');
}

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const writeFile = (_name, contents) => void (binary = contents);
  const { error, stderr } = await asc.main([ENTRY, '--outFile', 'kernels.wasm', ...OPTIONS], { readFile, writeFile });
  if (error) throw new Error(`The column kernels do not compile.\n${stderr.toString() || error.message}`);
  return Buffer.from(binary);
}

export async function buildKernels() {
  const header = `// Built from packages/core/assembly, ${fingerprint()}\n`;
  if (existsSync(target) && readFileSync(target, 'utf8').startsWith(header)) return;
  const base64 = (await compile()).toString('base64');
  writeFileSync(`${target}.${process.pid}.tmp`, `${header}export const KERNELS_BASE64: string = '${base64}';\n`);
  renameSync(`${target}.${process.pid}.tmp`, target);
}
