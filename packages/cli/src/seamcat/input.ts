/** What `guardband import` is given. */
import { readFileSync, statSync } from 'node:fs';
import { InputError } from '@guardband/core';
import { messageOf } from '@guardband/core/internal';
import { parse } from 'yaml';

const MOST_MIB = 512;

/** A device or a pipe, which might never end, is refused unread. */
export function readSeamcatFile(file: string): Uint8Array {
  try {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats) throw new Error('there is no such file');
    if (!stats.isFile()) throw new Error('it is not an ordinary file');
    if (stats.size > MOST_MIB * 2 ** 20) throw new Error(`it is larger than the limit of ${MOST_MIB} MiB`);
    return readFileSync(file);
  } catch (error) {
    throw new InputError({ file, message: `Cannot read this: ${messageOf(error)}.` });
  }
}

/** Each `NAME=MODEL` of `--substitute`, with the model read as YAML. */
export function readSubstitutes(texts: readonly string[]): Record<string, unknown> {
  const refuse = (message: string): never => {
    const hint = 'Write NAME=MODEL, as in P.2001=p452 or "P.2001={ model: p452, timePercentage: 20 % }".';
    throw new InputError({ file: '--substitute', message, hint });
  };
  const substitutes = new Map<string, unknown>();
  for (const text of texts) {
    const [name = '', model = ''] = text.split(/=(.*)/s).map((part) => part.trim());
    if (name === '' || model === '') refuse(`"${text}" lacks a name or a model.`);
    if (substitutes.has(name)) refuse(`"${name}" is given twice.`);
    try {
      substitutes.set(name, parse(model, { maxAliasCount: 0, logLevel: 'error' }));
    } catch {
      refuse(`The model in "${text}" is not YAML.`);
    }
  }
  return Object.fromEntries(substitutes);
}
