/** The parts of a workspace, before they are text. */
import { stringify } from 'yaml';

/** A key whose value is `undefined` is not written. */
export type Mapping = { readonly [key: string]: Value };
export type Value = string | number | boolean | undefined | Commented | readonly Value[] | Mapping;

/** A value with a comment above it. */
export class Commented {
  constructor(
    readonly value: Value,
    readonly comment: string,
  ) {}
}

export function isMapping(value: unknown): value is Mapping {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Commented);
}

/** The mapping, unless it would be empty. */
export function ifAny(mapping: Mapping): Mapping | undefined {
  return Object.values(mapping).some((value) => value !== undefined) ? mapping : undefined;
}

/** Without the noise of binary fractions, and well within any input's accuracy. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14)) + 0;
}

/** A number with its unit, or bare if it has none. */
export function quantity(value: number, unit: string): string | number {
  return unit === '' ? tidy(value) : `${tidy(value)} ${unit}`;
}

/** As {@link quantity}, but nothing for a value that is absent or the default. */
export function unless(usual: number | undefined, value: number | undefined, unit: string): Value {
  return value === undefined || value === usual ? undefined : quantity(value, unit);
}

/** A width or an offset in the unit in which it reads best. */
export function bandwidth(widthKHz: number): string | number {
  return widthKHz < 1000 ? quantity(widthKHz, 'kHz') : quantity(widthKHz / 1000, 'MHz');
}

/** On one line, as a user would type it. */
export function flowText(mapping: Mapping): string {
  return stringify(mapping, { collectionStyle: 'flow', lineWidth: 0 }).trim();
}
