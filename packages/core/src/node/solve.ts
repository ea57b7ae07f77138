import { solveWith, type Question, type Solutions } from '../solve/solve.js';
import type { Study } from '../study.js';
import { runStudy } from './run/run-study.js';
import type { ComputeOptions } from './run/sitting.js';

/**
 * Finds the value of an input at which the probability of interference meets a target, with an interval, in every case
 * of a study. It makes a few dozen runs, and reports progress for each. If the signal aborts, its reason is thrown.
 */
export function solve(
  study: Study,
  question: Question,
  options: Pick<ComputeOptions, 'threads' | 'signal' | 'onProgress'> = {},
): Promise<Solutions> {
  return solveWith(study, question, async (trial) => {
    const result = await runStudy(trial, options);
    options.signal?.throwIfAborted();
    return result;
  });
}
