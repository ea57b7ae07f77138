import { setTimeout } from 'node:timers/promises';

/** Waits for a condition, however slow the machine, and gives the value that met it. */
export async function until<T>(what: string, look: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (const end = Date.now() + 100_000; Date.now() < end; await setTimeout(20)) {
    const value = await look();
    if (value) return value;
  }
  throw new Error(`Waited in vain for ${what}.`);
}
