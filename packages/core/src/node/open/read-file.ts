import { readFileSync, statSync } from 'node:fs';
import { messageOf } from '../../errors.js';
import { LIMITS, pastLimit } from '../../limits.js';

const CAUSES: { readonly [code: string]: string } = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
  ENAMETOOLONG: 'the name is too long',
};

/** The bytes of an ordinary file. A device or a pipe, which might never end, is refused unread. */
export function readOrdinaryFile(path: string): Uint8Array {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
    if (stats.size > LIMITS.dataFileBytes) throw new Error(pastLimit('dataFileBytes', 'it is too large'));
    return readFileSync(path);
  } catch (error) {
    throw new Error(CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error), { cause: error });
  }
}
