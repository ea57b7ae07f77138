// Runs the founding study and saves its main plot for the README.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const folder = mkdtempSync(join(tmpdir(), 'guardband-plot-'));
try {
  const command = ['packages/cli/bin/run.js', 'run', 'examples/tetra-fm.yaml', '--out', folder];
  execFileSync(process.execPath, command, { cwd: root, stdio: 'pipe' });
  copyFileSync(join(folder, 'plots', 'probability-fm-c-i.svg'), join(root, 'docs', 'images', 'tetra-fm.svg'));
  console.log('The plot is in docs/images/tetra-fm.svg.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
