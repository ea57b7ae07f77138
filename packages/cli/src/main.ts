import { fileURLToPath } from 'node:url';
import { run, settings } from '@oclif/core';
import { reportFailure } from './shell/failure.js';

/** A reader such as `head` may stop listening; any other failure to print means that results were lost. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === 'EPIPE') return;
  process.stderr.write(`Error: cannot write to standard output: ${error.message}\n`);
  process.exit(1);
}

/** Runs a command line and sets the exit code. */
export async function main(argv: readonly string[]): Promise<void> {
  process.stdout.removeAllListeners('error').on('error', onOutputError);
  process.stderr.on('error', () => undefined);
  // Otherwise oclif loads TypeScript to look for sources.
  settings.enableAutoTranspile = false;
  try {
    await run(argv[0] === 'help' ? [...argv.slice(1), '--help'] : [...argv], {
      root: fileURLToPath(new URL('..', import.meta.url)),
      devPlugins: false,
      userPlugins: false,
    });
  } catch (error) {
    process.exitCode = await reportFailure(error);
  }
}
