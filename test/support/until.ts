import { setTimeout } from 'node:timers/promises';
import type { Started } from './cli.js';

/** Waits for a condition, however slow the machine, and gives the value that met it. */
export async function until<T>(what: string, look: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (const end = Date.now() + 100_000; Date.now() < end; await setTimeout(20)) {
    const value = await look();
    if (value) return value;
  }
  throw new Error(`Waited in vain for ${what}.`);
}

/** Waits until a command has said something on standard error. It fails at once if the command ends without. */
export async function says({ output, finished }: Started, words: string | RegExp): Promise<void> {
  let ended = false;
  void finished.then(() => (ended = true));
  const said = () => (typeof words === 'string' ? output.stderr.includes(words) : words.test(output.stderr));
  await until(`"${words}"`, () => ended || said());
  if (!said()) throw new Error(`The command ended without saying "${words}":\n${output.stderr}`);
}
