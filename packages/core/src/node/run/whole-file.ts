import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { GuardbandError, InputError, messageOf } from '../../errors.js';

/** How a file is written. */
export interface WriteOptions {
  /** Whether a file that is already there may be replaced. */
  readonly overwrite?: boolean;
}

const CAUSES: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the file system is read-only',
  ENOTDIR: 'a file stands where a folder is needed',
  EEXIST: 'a file stands where a folder is needed',
  EISDIR: 'it is a folder',
  ENOENT: 'there is no such file or folder',
  ENAMETOOLONG: 'the name is too long',
};

/** Why the system refused to read or write, in plain words. */
export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
}

/** Gives the path that writing will replace, which for a link is the file that it names. */
function destination(file: string, { overwrite = false }: WriteOptions): string {
  if (!fs.existsSync(file)) return file;
  if (!fs.statSync(file).isFile()) {
    throw new InputError({ file, message: 'This is not an ordinary file.', hint: 'Name a file to write.' });
  }
  if (overwrite) return fs.realpathSync(file);
  throw new InputError({
    file,
    message: 'This file exists already.',
    hint: 'Choose another name, or add --overwrite.',
  });
}

/** Makes a rename survive a power cut, on the systems that can. */
function syncFolder(folder: string): void {
  let handle: number | undefined;
  try {
    handle = fs.openSync(folder, 'r');
    fs.fsyncSync(handle);
  } catch {
    // Windows and some network drives cannot, and the file is whole either way.
  } finally {
    if (handle !== undefined) fs.closeSync(handle);
  }
}

/** A file that is written under a temporary name and takes its own only when it is whole. */
export class WholeFile {
  readonly #file: string;
  readonly #options: WriteOptions;
  readonly #temporary: string;
  #handle: number | undefined;

  constructor(file: string, options: WriteOptions = {}) {
    this.#file = file;
    this.#options = options;
    const target = destination(file, options);
    this.#temporary = join(dirname(target), `.${basename(target)}.${randomBytes(4).toString('hex')}.tmp`);
    this.#attempt(() => {
      fs.mkdirSync(dirname(target), { recursive: true });
      this.#handle = fs.openSync(this.#temporary, 'wx');
    });
  }

  append(content: string | Uint8Array): void {
    this.#attempt(() => fs.writeFileSync(this.#handle!, content));
  }

  commit(): void {
    this.#attempt(() => {
      fs.fsyncSync(this.#handle!);
      this.#close();
      fs.renameSync(this.#temporary, destination(this.#file, this.#options));
      syncFolder(dirname(this.#temporary));
    });
  }

  /** Leaves things as they were. After `commit` it does nothing. */
  discard(): void {
    this.#close();
    if (fs.existsSync(this.#temporary)) fs.rmSync(this.#temporary);
  }

  #close(): void {
    const handle = this.#handle;
    this.#handle = undefined;
    if (handle !== undefined) fs.closeSync(handle);
  }

  #attempt(action: () => void): void {
    try {
      action();
    } catch (cause) {
      this.discard();
      if (cause instanceof GuardbandError) throw cause;
      throw new GuardbandError(`Cannot write ${this.#file}: ${causeOf(cause)}.`, { cause });
    }
  }
}

/** Writes a file whole or not at all, and makes its folder. An existing file is refused unless `overwrite` is set. */
export function writeWhole(file: string, content: string | Uint8Array, options?: WriteOptions): void {
  const whole = new WholeFile(file, options);
  whole.append(content);
  whole.commit();
}

/** Throws now what {@link writeWhole} would throw later. It makes the file's folder. */
export function checkWritable(file: string, options?: WriteOptions): void {
  const trial = new WholeFile(file, options);
  trial.append('\n');
  trial.discard();
}

/** Removes what a process that was killed while writing this file left behind. */
export function removeLeftovers(file: string): void {
  const prefix = `.${basename(file)}.`;
  for (const name of fs.readdirSync(dirname(file))) {
    if (name.startsWith(prefix) && /^[\da-f]{8}\.tmp$/.test(name.slice(prefix.length))) {
      fs.rmSync(join(dirname(file), name), { force: true });
    }
  }
}
