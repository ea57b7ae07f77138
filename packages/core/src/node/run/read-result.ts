import { statSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { RESULT_FORMAT, type Result } from '../../result/result.js';
import { RESULT_SCHEMA } from '../../run/result-schema.js';
import { damaged, readVersioned, type FileKind } from './versioned-json.js';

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

/** Reads and checks a saved result, given its file or the folder of its run. */
export function readResult(path: string): Result {
  const file = isFolder(path) ? join(path, RESULT_FILE) : path;
  const value = readVersioned(file, KIND);
  const isResult = new Ajv({ allowUnionTypes: true, validateSchema: false }).compile<Result>(RESULT_SCHEMA);
  if (isResult(value)) return value;
  const { instancePath, message } = isResult.errors![0]!;
  const where = instancePath.slice(1).replaceAll('/', '.').replaceAll('~1', '/').replaceAll('~0', '~');
  throw damaged(file, KIND, `${where || 'it'} ${message}`);
}
