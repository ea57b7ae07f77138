import type { DataFile } from '../api/data-file.js';
import { InputError, messageOf, type Warning } from '../errors.js';
import { garbledWord } from '../files/text.js';
import { LIMITS, pastLimit } from '../limits.js';
import { quote } from '../wording.js';

/** Gives the bytes of a file, or throws an error whose message says why not. */
export type ReadFile = (path: string) => Uint8Array;

/** `path` as seen from `folder`, with forward slashes and without needless steps. */
export function joinPath(folder: string, path: string): string {
  const slashed = path.replaceAll('\\', '/');
  const whole = folder === '' || /^([a-z]:)?\//i.test(slashed) ? slashed : `${folder}/${slashed}`;
  const steps: string[] = [];
  for (const step of whole.split('/')) {
    if (step === '..' && steps.length > 0 && steps.at(-1) !== '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return /^\/{0,2}/.exec(whole)![0] + steps.join('/');
}

/** The folder of a path and the name in it. */
export function splitPath(path: string): { folder: string; name: string } {
  const cut = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
  return { folder: path.slice(0, Math.max(cut, 0)) || (cut === 0 ? '/.' : ''), name: path.slice(cut + 1) };
}

/** Reads each file of a study once, and keeps it by its path from the workspace's folder. */
export class StudyFiles {
  readonly #files = new Map<string, DataFile>();
  readonly #read: ReadFile;
  readonly #folder: string;
  #bytes = 0;

  constructor(read: ReadFile, folder = '') {
    this.#read = read;
    this.#folder = folder;
  }

  get all(): { [path: string]: Uint8Array } {
    return Object.fromEntries([...this.#files].map(([name, { bytes }]) => [name, bytes]));
  }

  /** One for each file whose names may have been read wrongly. */
  get warnings(): Warning[] {
    return [...this.#files.values()].flatMap(({ name, bytes }) => {
      const garbled = garbledWord(bytes);
      if (!garbled) return [];
      const message = `This file is not in UTF-8. Read as Windows-1252 it has ${quote(garbled.word)}, which looks garbled.`;
      const hint = 'Save it as UTF-8. Its numbers are not affected.';
      return [{ code: 'garbled-text', file: this.shown(name), line: garbled.line, message, hint }];
    });
  }

  /** A file's path as the user would write it. */
  shown(name: string): string {
    return joinPath(this.#folder, name);
  }

  get(name: string, limit: 'workspaceBytes' | 'dataFileBytes'): DataFile {
    const file = this.#files.get(name) ?? this.#load(name);
    if (file.bytes.length > LIMITS[limit])
      throw new InputError({ message: pastLimit(limit, `${this.shown(name)} is too large`) });
    if (this.#bytes > LIMITS.studyBytes)
      throw new InputError({ message: pastLimit('studyBytes', "The study's files are too large") });
    return file;
  }

  #load(name: string): DataFile {
    let bytes: Uint8Array;
    try {
      const given = this.#read(this.shown(name)) as Uint8Array | undefined;
      if (!given) throw new Error('there is no such file');
      // A copy, since a pooled buffer would carry its whole pool to every worker thread.
      bytes = new Uint8Array(given);
    } catch (error) {
      const cause = messageOf(error).replace(/\.$/, '');
      const isLost = this.#files.size > 0 && cause.includes('no such file');
      throw new InputError({
        message: `Cannot read ${name.length > 200 ? quote(name) : this.shown(name)}: ${cause}.`,
        hint: isLost ? 'A path starts from the folder of the file in which it is written.' : undefined,
      });
    }
    this.#bytes += bytes.length;
    this.#files.set(name, { name, bytes });
    return this.#files.get(name)!;
  }
}
