function density(z: number): number {
  return Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI);
}

/** The probability that a standard normal value is at most `z`, to about 1e-13 of itself. */
export function normalCdf(z: number): number {
  if (z > 2.5) return 1 - normalCdf(-z);
  if (z < -2.5) {
    // Laplace's continued fraction for the tail (Abramowitz and Stegun 26.2.14).
    let fraction = -z;
    for (let k = 80; k > 0; k--) fraction = -z + k / fraction;
    return density(z) / fraction;
  }
  // Abramowitz and Stegun 26.2.11.
  let sum = z;
  for (let k = 3, term = z; Math.abs(term) > 1e-17; k += 2) sum += term *= (z * z) / k;
  return 0.5 + density(z) * sum;
}

/** The standard normal value that is not exceeded with probability `p`. */
export function inverseNormal(p: number): number {
  if (p === 0.5) return 0;
  if (p > 0.5) return -inverseNormal(1 - p);
  if (p === 0) return -Infinity;
  // Abramowitz and Stegun 26.2.23 is good to 4.5e-4, and each of Halley's steps cubes the error.
  const t = Math.sqrt(-2 * Math.log(p));
  let z = (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308))) - t;
  for (let step = 0; step < 2; step++) {
    const miss = (normalCdf(z) - p) / density(z);
    z -= miss / (1 + (z * miss) / 2);
  }
  return z;
}
