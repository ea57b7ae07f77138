// A sum is kept as doubles of rising size that do not overlap, so nothing is ever rounded away (Shewchuk, 1997).

/** Adds `value` to the sum held in `parts`. */
export function addExactly(parts: number[], value: number): void {
  let kept = 0;
  for (let i = 0; i < parts.length; i++) {
    const part = parts[i]!;
    const sum = value + part;
    const taken = sum - value;
    const lost = value - (sum - taken) + (part - taken);
    if (lost !== 0) parts[kept++] = lost;
    value = sum;
  }
  if (value !== 0) parts[kept++] = value;
  if (parts.length !== kept) parts.length = kept;
}

/** The double nearest to the sum, which is the same however the sum was put together. */
export function roundedSum(parts: readonly number[]): number {
  let sum = 0;
  for (let i = parts.length - 1; i >= 0; i--) {
    const before = sum;
    sum += parts[i]!;
    const lost = parts[i]! - (sum - before);
    if (lost === 0) continue;
    // Half way between two doubles, the smaller parts decide.
    const tipped = sum + 2 * lost;
    return i > 0 && Math.sign(parts[i - 1]!) === Math.sign(lost) && tipped - sum === 2 * lost ? tipped : sum;
  }
  return sum;
}
