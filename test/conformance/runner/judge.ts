/** Runs the rows of one reference file. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError, probeAntenna, probePropagation, type Form, type Registry } from '@guardband/core';
import { messageOf } from '@guardband/core/internal';
import type { Check, Suite } from '../suite.js';
import { readRows } from './reference.js';

export interface Outcome {
  readonly suite: Suite;
  rows: number;
  worstError: number;
  readonly tolerances: Set<number>;
  readonly failures: string[];
}

type Evaluate = (form: Form) => number;

async function load(registry: Registry, folder: string, check: Check): Promise<Evaluate> {
  if ('actual' in check) return () => check.actual;
  const read = (name: string): Uint8Array => {
    const text = check.files?.[name];
    return text === undefined ? readFileSync(join(folder, name)) : Buffer.from(text);
  };
  if ('antenna' in check) {
    const gains = await probeAntenna(registry, check.antenna, read);
    return (form) => gains([check.input], form)[0]!;
  }
  const losses = await probePropagation(registry, check.propagation, read);
  return (form) => losses([check.input], form)[0]!;
}

/** Adds one value to the outcome, and says what is wrong with it, if anything. */
async function judge(outcome: Outcome, check: Check, compute: () => Promise<number>): Promise<string | undefined> {
  const { expected, tolerance } = check;
  const { unit = 'dB' } = outcome.suite;
  let actual: number;
  try {
    actual = await compute();
  } catch (error) {
    return expected === 'invalid' && error instanceof InputError ? undefined : messageOf(error);
  }
  if (expected === 'invalid') return `Gave ${actual}, but the input should be refused.`;

  const error = actual === expected ? 0 : Math.abs(actual - expected) * (unit === '%' ? 100 / Math.abs(expected) : 1);
  outcome.worstError = Math.max(outcome.worstError, error);
  outcome.tolerances.add(tolerance);
  if (error <= tolerance) return undefined;
  return `Gave ${actual} for ${expected}: off by ${error.toPrecision(3)} ${unit}, with ${tolerance} allowed.`;
}

export async function runSuite(registry: Registry, folder: string, suite: Suite): Promise<Outcome> {
  const file = join(folder, suite.file);
  const outcome: Outcome = { suite, rows: 0, worstError: 0, tolerances: new Set(), failures: [] };
  const attempt = <T>(where: string, make: () => T | readonly T[]): readonly T[] => {
    try {
      const made = [make()].flat() as T[];
      if (made.length === 0) throw new Error('There is nothing to check.');
      return made;
    } catch (error) {
      outcome.failures.push(`${where}: ${messageOf(error)}`);
      return [];
    }
  };

  for (const { line, row } of attempt(suite.file, () => readRows(file, suite.whole))) {
    outcome.rows++;
    const where = `${suite.file}:${line}`;
    for (const check of attempt<Check>(where, () => suite.check(row))) {
      const loaded = load(registry, dirname(file), check);
      for (const form of 'actual' in check ? (['simple'] as const) : (['simple', 'column'] as const)) {
        const fault = await judge(outcome, check, async () => (await loaded)(form));
        const label = [check.label, !('actual' in check) && `${form} form`].filter(Boolean).join(', ');
        if (fault) outcome.failures.push([where, label, fault].filter(Boolean).join(': '));
      }
    }
  }
  return outcome;
}
