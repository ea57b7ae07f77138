import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { InputError } from '../../errors.js';
import { RESULT_FORMAT, type Result } from '../../result/result.js';
import { RESULT_SCHEMA } from '../../run/result-schema.js';
import { isSavedRun, readSavedRun, savedRunName } from './saved-run.js';
import { damaged, readJson, versioned, type FileKind } from './versioned-json.js';

/** The name of the result in a run's folder. */
export const RESULT_FILE = 'result.json';

const KIND: FileKind = {
  noun: 'result',
  format: RESULT_FORMAT,
  hint: `A result is the ${RESULT_FILE} that "guardband run --out" writes, or what "guardband run --json" prints.`,
};

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** A run that never finished has only its checkpoint. */
function fileIn(folder: string): string {
  const [result, checkpoint] = [join(folder, RESULT_FILE), join(folder, savedRunName())];
  return !existsSync(result) && existsSync(checkpoint) ? checkpoint : result;
}

function resultIn(file: string): unknown {
  const json = readJson(file, KIND);
  if (!isSavedRun(json)) return json;
  const { result } = readSavedRun(file, 'checkpoint');
  if (!result) throw new InputError({ file, message: 'No event is saved here.' });
  return result;
}

/** Reads and checks a saved result, given its file, the folder of its run, a checkpoint or a shard. */
export function readResult(path: string): Result {
  const file = isFolder(path) ? fileIn(path) : path;
  const value = versioned(file, KIND, resultIn(file));
  const isResult = new Ajv({ allowUnionTypes: true, validateSchema: false }).compile<Result>(RESULT_SCHEMA);
  if (isResult(value)) return value;
  const { instancePath, message } = isResult.errors![0]!;
  const where = instancePath.slice(1).replaceAll('/', '.').replaceAll('~1', '/').replaceAll('~0', '~');
  throw damaged(file, KIND, `${where || 'it'} ${message}`);
}
