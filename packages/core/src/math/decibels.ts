const NEPERS_PER_DB = Math.LN10 / 10;

/** `10 log10 x`. */
export function toDb(ratio: number): number {
  return 10 * Math.log10(ratio);
}

/** `10^(x/10)`. */
export function fromDb(levelDb: number): number {
  return Math.exp(levelDb * NEPERS_PER_DB);
}
