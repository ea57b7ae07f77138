import { injectable } from 'inversify';
import type { Column } from '../api/column.js';
import type { Warning } from '../errors.js';

/** A warning that is given if `condition` ever holds during the run. */
export interface Watch {
  readonly condition: Column;
  readonly warning: Warning;
}

/** Gathers what the models of all cases have to warn about, each thing once. */
@injectable()
export class Notices {
  readonly #warnings = new Map<string, Warning>();
  readonly #watches = new Map<string, Watch>();

  get warnings(): Warning[] {
    return [...this.#warnings.values()];
  }

  get watches(): Watch[] {
    return [...this.#watches.values()];
  }

  /** The first case speaks for the others, whose message may differ in a swept number. */
  warn(warning: Warning): void {
    const key = JSON.stringify([warning.code, warning.path, warning.file, warning.line]);
    if (!this.#warnings.has(key)) this.#warnings.set(key, warning);
  }

  watch(condition: Column, warning: Warning): void {
    if (condition.constant === 0) return;
    this.#watches.set(JSON.stringify([condition.id, warning.code, warning.path, warning.message]), {
      condition,
      warning,
    });
  }
}
