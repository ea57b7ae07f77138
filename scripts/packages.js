import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');

export function packageJsonIn(folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export const PACKAGE_FOLDERS = readdirSync(join(ROOT, 'packages')).map((name) => join(ROOT, 'packages', name));
