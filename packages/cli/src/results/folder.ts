import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { resultCsv, type Result } from '@guardband/core';
import {
  checkWritable,
  CSV_FILES,
  RESULT_FILE,
  savedRunName,
  writeWhole,
  type WriteOptions,
} from '@guardband/core/internal';
import type { Run } from '@guardband/core/node';
import { REPORT_FILE, writeReport } from './report-files.js';

const FILES = [RESULT_FILE, REPORT_FILE, ...CSV_FILES];

/** Whether a run into `folder` writes this file. */
export function isRunFile(folder: string, file: string): boolean {
  return [...FILES, savedRunName()].some((name) => resolve(folder, name) === resolve(file));
}

/** The folder that `--out` names. Opening it refuses, before the run, what would stop its files from being written. */
export class ResultFolder {
  readonly reportFile: string;
  readonly #folder: string;
  readonly #options: WriteOptions;

  constructor(folder: string, options: WriteOptions) {
    this.reportFile = join(folder, REPORT_FILE);
    this.#folder = folder;
    this.#options = options;
    for (const name of FILES) checkWritable(join(folder, name), options);
  }

  /** The numbers are written first, so that they are safe whatever becomes of the report. */
  async write(run: Run | Pick<Run, 'result'>): Promise<void> {
    const { result } = run;
    this.#writeResult(result, this.#options);
    const tables = resultCsv(result);
    for (const name of CSV_FILES) {
      const [file, text] = [join(this.#folder, name), tables[name]];
      if (text !== undefined) writeWhole(file, text, this.#options);
      else if (this.#options.overwrite) rmSync(file, { force: true });
    }
    const { addFigures } = await import('@guardband/report');
    const illustrated = 'plan' in run ? addFigures(result, run.plan, run.outcome) : result;
    this.#writeResult(illustrated, { overwrite: true });
    await writeReport(illustrated, this.#folder, this.#options);
  }

  #writeResult(result: Result, options: WriteOptions): void {
    writeWhole(join(this.#folder, RESULT_FILE), `${JSON.stringify(result)}\n`, options);
  }
}
