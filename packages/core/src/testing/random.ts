import { streamKey } from '../columns/stream.js';

/** Gives numbers strictly between 0 and 1. */
export type Random = () => number;

export type Span = readonly [low: number, high: number];

const MODULUS = 2 ** 31 - 1;

/** Park and Miller's generator. It only picks what to try, so it need not be a good one. */
export function randomOf(seed: number, place: string): Random {
  let state = Number(streamKey(seed, place) % BigInt(MODULUS - 1)) + 1;
  return () => (state = (state * 48271) % MODULUS) / MODULUS;
}

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[Math.floor(random() * choices.length)]!;
}

/** A value inside a span. Where the span covers decades, half the values are spread evenly over those. */
export function inside(random: Random, [low, high]: Span): number {
  const start = Math.max(low, high * 1e-6);
  const byDecade = low >= 0 && high > 20 * low && random() < 0.5;
  return byDecade ? start * (high / start) ** random() : low + (high - low) * random();
}
