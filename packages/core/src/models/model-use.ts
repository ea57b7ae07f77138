import type { Column } from '../api/column.js';
import type { Models, Subject } from '../api/factory.js';
import type { Kind, ModelChoice, ModelManifest } from '../api/manifest.js';
import type { CompilingGraph } from '../columns/program.js';
import { GuardbandError, InputError, messageOf, ModelError, type Problem } from '../errors.js';
import { locate, type ModelEntry, type StudyCase } from '../study.js';
import type { Notices } from './notices.js';

/** What the models of one case share. */
export interface Setting {
  readonly graph: CompilingGraph;
  readonly notices: Notices;
  readonly origins: StudyCase['origins'];
  readonly extrapolate: boolean;
}

/** A model, made from its parameters. */
export interface Made<K extends Kind> {
  readonly use: ModelUse;
  readonly model: Models[K];
}

/** One model at one place of the workspace. Whatever goes wrong with it is put in its name. */
export class ModelUse {
  /** The manifest's valid range, as the model has narrowed it. */
  valid: NonNullable<ModelManifest['valid']>;

  constructor(
    readonly entry: ModelEntry,
    readonly choice: ModelChoice,
    readonly setting: Setting,
  ) {
    this.valid = entry.manifest.valid ?? {};
  }

  get id(): string {
    return this.entry.manifest.id;
  }

  limit(valid: ModelUse['valid']): void {
    this.valid = { ...this.valid, ...valid };
  }

  refuse(message: string, subject?: Subject): never {
    throw new InputError(this.#problem(message, subject));
  }

  warn(code: string, message: string, subject?: Subject): void {
    this.setting.notices.warn({ code, ...this.#problem(message, subject) });
  }

  /** Runs the plugin's code. */
  attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      return this.rethrow(error);
    }
  }

  rethrow(error: unknown, event?: number): never {
    if (error instanceof GuardbandError) throw error;
    return this.fail('failed', event, error);
  }

  /** Stops the run for a fault of the plugin's. `what` completes "The model …". */
  fail(what: string, event?: number, cause?: unknown): never {
    const { manifest, package: from } = this.entry;
    const where = this.choice.path ? `, at ${this.choice.path},` : '';
    const when = event === undefined ? '' : ` in event ${event}`;
    const end = cause === undefined ? '.' : `: ${messageOf(cause)}`;
    const text = `The ${manifest.kind} model "${manifest.id}" of ${from.name}${where} ${what}${when}${end}`;
    throw new ModelError(text, { cause });
  }

  /** The same column, which stops the run when a value is not finite. `quantity` is such as "a gain". */
  finite(column: Column, quantity: string): Column {
    const { graph } = this.setting;
    if ((column as Partial<Column> | undefined)?.graph !== graph) this.fail(`gave ${quantity} that is not a column`);
    return graph.guard(column, this, (value, event) => this.fail(`gave ${quantity} of ${value}`, event));
  }

  #problem(message: string, { parameter, file, line, hint }: Subject = {}): Problem {
    const path = [this.choice.path, parameter].filter(Boolean).join('.');
    const where = file ? { file: file.name, line, path } : locate(this.setting, path);
    return { ...where, message, ...(hint === undefined ? {} : { hint }) };
  }
}
