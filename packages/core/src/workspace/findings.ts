import { InputError, type Problem, type Warning } from '../errors.js';
import type { Complaint } from '../wording.js';
import type { Origin } from './tree.js';

/** Reading stops here, as the rest is seldom news. */
const MOST_PROBLEMS = 100;

/** A complaint with its place. */
export function problemAt({ file, line }: Origin, path: string, { message, hint }: Complaint): Problem {
  const fields = Object.entries({ file, line, path, message, hint }).filter(([, value]) => value);
  return Object.fromEntries(fields) as unknown as Problem;
}

/** The same fault in another case differs at most by the swept number. */
function keyOf({ file, line, path, message }: Problem): string {
  return [file, line, path, message.replace(/(?<![\w"])-?\d[\d.]*(e[+-]?\d+)?/g, '')].join('\n');
}

/** The problems and warnings of a workspace, each once however many cases have it. */
export class Findings {
  readonly #problems = new Map<string, Problem>();
  readonly #warnings = new Map<string, Warning>();
  /** Counts repeats too. */
  refusals = 0;

  get problems(): Problem[] {
    const problems = [...this.#problems.values()];
    const files = [...new Set(problems.map(({ file }) => file))];
    return problems.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || (a.line ?? 0) - (b.line ?? 0));
  }

  get warnings(): Warning[] {
    return [...this.#warnings.values()];
  }

  /** Gives `undefined`, which stands for a refused value. */
  refuse(origin: Origin, path: string, complaint: Complaint): undefined {
    this.refusals++;
    const problem = problemAt(origin, path, complaint);
    if (!this.#problems.has(keyOf(problem))) this.#problems.set(keyOf(problem), problem);
    if (this.#problems.size < MOST_PROBLEMS) return undefined;
    throw new InputError([...this.problems, { message: `Stopped after ${MOST_PROBLEMS} problems.` }]);
  }

  warn(code: string, origin: Origin, path: string, complaint: Complaint): void {
    const warning = { code, ...problemAt(origin, path, complaint) };
    if (!this.#warnings.has(keyOf(warning))) this.#warnings.set(keyOf(warning), warning);
  }

  /** Runs a step that may throw an InputError, whose problems belong here unless they name a file of their own. */
  attempt<T>(origin: Origin, path: string, step: () => T): T | undefined {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const problem of error.problems) {
        if (problem.file === undefined) this.refuse(origin, path, problem);
        else this.refuse(problem, problem.path ?? '', problem);
      }
      return undefined;
    }
  }

  throwIfAny(): void {
    if (this.#problems.size > 0) throw new InputError(this.problems);
  }
}
