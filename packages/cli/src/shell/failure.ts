import { Errors } from '@oclif/core';
import { printable } from './output.js';

/** What the command line's exit code means. */
export const EXIT = { failure: 1, badInput: 2, interrupted: 130 } as const;

/** A mistyped command line is quoted back, and may hold a cluster's address. */
function withoutPasswords(message: string): string {
  return message.replace(/(rediss?:\/+)(?!\/|\[USER).*@/gi, '$1***@');
}

function print(message: string): void {
  process.stderr.write(`Error: ${printable(withoutPasswords(message))}\n`);
}

function usageMessage({ message }: Error): string {
  const unknown = /^command (.+) not found\.?$/i.exec(withoutPasswords(message))?.[1];
  if (unknown === undefined) {
    // oclif's note that repeatable flags must come last does not hold for ours, which take one value each.
    return message
      .replace(/\n+Note: .*\nAlternatively, .*/, '')
      .replace(/^Parsing (\S+) \n\t/, '$1: ')
      .replaceAll('\n', '\n  ');
  }
  return `there is no command "${unknown.replace(/:(?!\/)/g, ' ')}".\n  "guardband --help" lists the commands.`;
}

/** Prints what went wrong and gives the exit code. Only a fault in Guardband itself shows a stack trace. */
export async function reportFailure(error: unknown): Promise<number> {
  if (error instanceof Errors.ExitError) return error.oclif.exit ?? EXIT.failure;
  if (error instanceof Error && error.name === 'AbortError') return EXIT.interrupted;
  if (error instanceof Errors.CLIError && !(error instanceof Errors.ModuleLoadError)) {
    print(usageMessage(error));
    return error.oclif.exit ?? EXIT.badInput;
  }
  const { GuardbandError, InputError, formatProblem } = await import('@guardband/core');
  if (error instanceof InputError) {
    for (const problem of error.problems) print(formatProblem(problem));
    return EXIT.badInput;
  }
  if (error instanceof GuardbandError) print(error.message);
  else
    print(
      `Guardband failed unexpectedly; please report this.\n${error instanceof Error ? error.stack : String(error)}`,
    );
  return EXIT.failure;
}
