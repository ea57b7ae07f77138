/** A number for a message: short, and free of the noise of binary fractions. */
export function numeral(value: number): string {
  return String(Number(value.toPrecision(7)));
}

/** `3 km`, or `3 to 5 km`. */
export function spanText(min: number, max: number, unit: string): string {
  const [from, to] = [numeral(min), numeral(max)];
  return `${from === to ? from : `${from} to ${to}`} ${unit}`.trim();
}
