import type { Overrides, Registry, Study, Warning } from '@guardband/core';
import { Command } from '@oclif/core';
import type { StudyFlags } from './flags.js';
import { printable } from './output.js';

/**
 * What every command extends. A command throws core's errors and `main` turns them into exit codes.
 *
 * Every command file loads at start-up, so at its top it imports only types, oclif and this folder; the rest it
 * imports inside `run()`.
 */
export abstract class BaseCommand extends Command {
  readonly #warned = new Set<string>();

  /** Prints a line of the result on standard output. */
  protected print(text = ''): void {
    process.stdout.write(`${printable(text)}\n`);
  }

  protected printJson(value: unknown): void {
    process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
  }

  /** Prints a line that is not part of the result, on standard error. */
  protected note(text = ''): void {
    process.stderr.write(`${printable(text)}\n`);
  }

  /** Prints the warnings that have not been printed yet. With `strict`, any warning is an error instead. */
  protected async printWarnings(warnings: readonly Warning[], { strict = false } = {}): Promise<void> {
    const { formatProblem, InputError } = await import('@guardband/core');
    const coded = warnings.map((warning) => ({ ...warning, message: `${warning.message} [${warning.code}]` }));
    if (strict && coded.length > 0) {
      const message = '--strict makes warnings errors.';
      throw new InputError([
        ...coded,
        { message, hint: 'Mend the cause, or list the code under "silence" in the workspace.' },
      ]);
    }
    for (const text of coded.map(formatProblem)) {
      if (!this.#warned.has(text)) this.note(`Warning: ${text}`);
      this.#warned.add(text);
    }
  }

  /** Opens a workspace with the standard models, as the flags change it. */
  protected async openWorkspace(file: string, flags: StudyFlags, more: Overrides = {}): Promise<Study> {
    const { openStudy } = await import('../standard.js');
    const { events, seed, variant, set, plugin } = flags;
    const given = Object.entries({ events, seed, variant, set }).filter(([, value]) => value !== undefined);
    return openStudy(file, { ...Object.fromEntries(given), ...more, pluginFolders: plugin ?? [] });
  }

  /** The standard models and those of any `--plugin` folders. */
  protected async openRegistry({ plugin }: Pick<StudyFlags, 'plugin'> = {}): Promise<Registry> {
    const { standardRegistry } = await import('../standard.js');
    return standardRegistry({ pluginFolders: plugin });
  }

  /** Does some work with a signal that Ctrl-C or SIGTERM aborts. A second one ends the process at once. */
  protected async interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const release = (): void => void process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
    const interrupt = (): void => {
      controller.abort();
      // npm passes on a Ctrl-C that the terminal has already delivered, which is not a second one.
      setTimeout(release, 500).unref();
    };
    process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
    try {
      return await work(controller.signal);
    } finally {
      if (!controller.signal.aborted) release();
    }
  }
}
