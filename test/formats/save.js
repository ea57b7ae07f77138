// Adds a result, a checkpoint and two shards to a folder of samples that holds study.yaml and plugin/.
// It is run once, when a format is new, and replaces nothing. Usage: node test/formats/save.js FOLDER
import { execFileSync } from 'node:child_process';
import { constants, copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const [folder] = process.argv.slice(2);
const bin = join(import.meta.dirname, '../../packages/cli/bin/run.js');
const nameless = `import os from 'node:os'; import { syncBuiltinESMExports } from 'node:module';
  os.hostname = () => 'sample'; syncBuiltinESMExports();`;
const out = mkdtempSync(join(tmpdir(), 'guardband-'));

try {
  for (const flags of [[], ['--shard', '1/2'], ['--shard', '2/2']]) {
    const run = [bin, 'run', 'study.yaml', '--plugin', 'plugin', '--out', out, ...flags];
    execFileSync(process.execPath, ['--import', `data:text/javascript,${nameless}`, ...run], { cwd: folder });
  }
  for (const [name, into] of [
    ['result.json', 'finished'],
    ['checkpoint.json', 'checkpoint'],
    ['shard-1-of-2.json', 'shards'],
    ['shard-2-of-2.json', 'shards'],
  ]) {
    const file = join(folder, 'saved', into, name);
    mkdirSync(dirname(file), { recursive: true });
    copyFileSync(join(out, name), file, constants.COPYFILE_EXCL);
  }
} finally {
  rmSync(out, { recursive: true });
}
