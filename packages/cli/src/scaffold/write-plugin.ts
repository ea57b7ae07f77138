import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, type Registry } from '@guardband/core';
import { checkWritable, messageOf, writeWhole } from '@guardband/core/internal';
import type { Kind } from '@guardband/core/plugin';
import { packageFiles } from './package-files.js';

/** Narrower than what a manifest allows, since the id also names an npm package and stands unquoted in YAML. */
const ID = /^(?!null$)(?=.{1,64}$)[a-z][a-z\d]*([.-][a-z\d]+)*$/;

function checkId(registry: Registry, kind: Kind, id: string): void {
  if (!ID.test(id)) {
    throw new InputError({
      file: '--id',
      message: `${JSON.stringify(id)} cannot be an id.`,
      hint: 'Start with a letter, and use up to 64 small letters, digits, hyphens and dots, as in my-model.',
    });
  }
  const owner = registry.find(kind, id)?.package.name;
  if (owner === undefined) return;
  throw new InputError({
    file: '--id',
    message: `${owner} already has the ${kind} model "${id}".`,
    hint: `Choose another id, such as my-${id}.`,
  });
}

function checkEmpty(folder: string): void {
  let message: string;
  try {
    if (readdirSync(folder).length === 0) return;
    message = 'This folder is not empty.';
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') return;
    message = code === 'ENOTDIR' ? 'A file is in the way of this folder.' : `Cannot open it: ${messageOf(error)}.`;
  }
  throw new InputError({ file: folder, message, hint: 'Name a new or empty folder.' });
}

/** Writes a new plugin into a new or empty folder, and gives the names of its files. */
export function writePlugin(folder: string, kind: Kind, id: string, registry: Registry): string[] {
  checkId(registry, kind, id);
  if (folder === '') throw new InputError({ message: 'The folder needs a name.' });
  checkEmpty(folder);
  const files = packageFiles(kind, id);
  checkWritable(join(folder, 'package.json'), {});
  for (const [name, text] of Object.entries(files)) writeWhole(join(folder, name), text, {});
  return Object.keys(files);
}
