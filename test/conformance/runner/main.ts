/** `npm run conformance -- [--write] [START OF A FILE'S PATH]...` */
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { messageOf } from '@guardband/core/internal';
import { runConformance } from './run.js';

try {
  const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
  const { GUARDBAND_REFERENCE: named, INIT_CWD: calledFrom = '' } = process.env;
  const folder = named && resolve(calledFrom, named);
  const { lines, failures } = await runConformance({ folder, only: positionals, write: values.write });
  for (const line of lines) console.log(line);
  for (const failure of failures) console.error(failure);
  console.log(failures.length === 0 ? 'Every row passed.' : 'Conformance failed.');
  process.exitCode = failures.length === 0 ? 0 : 1;
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
