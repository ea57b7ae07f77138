import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../../errors.js';
import { decodeText } from '../../files/text.js';
import { causeOf } from './whole-file.js';

/** A kind of JSON file that Guardband writes and reads again. */
export interface FileKind {
  readonly noun: string;
  /** The newest version of its format. */
  readonly format: number;
  /** What to do about one that cannot be used. */
  readonly hint: string;
}

function readBytes(file: string, { noun }: FileKind): Uint8Array {
  let cause = 'it is not an ordinary file';
  try {
    if (statSync(file).isFile()) return readFileSync(file);
  } catch (error) {
    cause = causeOf(error);
  }
  throw new InputError({ file, message: `Cannot read the ${noun}: ${cause}.` });
}

/** Says that a file is not what it should be. */
export function damaged(file: string, { noun, hint }: FileKind, why: string): InputError {
  return new InputError({ file, message: `This is not a ${noun}, or it is damaged: ${why}.`, hint });
}

/** Reads a file that is meant to be of this kind. */
export function readJson(file: string, kind: FileKind): unknown {
  const text = decodeText(readBytes(file, kind), file);
  try {
    return JSON.parse(text);
  } catch {
    throw damaged(file, kind, text.trim() === '' ? 'the file is empty' : 'it is not complete JSON');
  }
}

/** A file's JSON, if it is an object whose `format` this release understands. */
export function versioned(file: string, kind: FileKind, json: unknown): Record<string, unknown> {
  const value = json as Record<string, unknown> | null;
  if (value?.format === kind.format) return value;
  if (typeof value?.format !== 'number' || value.format < kind.format)
    throw damaged(file, kind, 'it has no known "format"');
  throw new InputError({
    file,
    message: `This ${kind.noun} has format ${value.format}, from a newer Guardband; this one reads format ${kind.format}.`,
    hint: 'Upgrade Guardband.',
  });
}
