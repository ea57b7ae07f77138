import type { Bounds, Column } from '../api/column.js';
import type { Scene } from '../api/scene.js';
import { numeral, spanText } from '../wording.js';
import type { ModelUse } from './model-use.js';

/** Where a model of a stack applies. */
export interface Reach {
  readonly active: Column;
  readonly fromKm: number;
  readonly toKm: number;
}

/** Rounding may carry a value this far, relatively, past a limit that it only touches. */
const ROUNDING = 1e-9;

const WORDS: Record<string, string> = {
  txHeight: 'transmitter height',
  rxHeight: 'receiver height',
  offAxis: 'off-axis angle',
};

/** `slantDistanceKm` is a "slant distance" in "km". */
function describe(field: string): { name: string; unit: string } {
  const [, stem = field, unit = ''] = /^(.+?)(MHz|Km|Deg|Db|M)$/.exec(field) ?? [];
  const name = WORDS[stem] ?? stem.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return { name, unit: { Km: 'km', M: 'm', Deg: 'deg', Db: 'dB' }[unit] ?? unit };
}

function limitText(min: number | null, max: number | null, unit: string): string {
  if (min === null) return `up to ${numeral(max!)} ${unit}`;
  return max === null ? `${numeral(min)} ${unit} or more` : spanText(min, max, unit);
}

/**
 * Whether values are sure to leave the range. A disc always comes as close to its centre as one likes, but so
 * rarely that this is counted and not refused.
 */
function sureToLeave({ min, max, tight }: Bounds, low: number, high: number, field: string): boolean {
  if (max < low || min > high) return true;
  const tooLow = Number.isFinite(min) && min < low && !/distance/i.test(field);
  return tight && (tooLow || (Number.isFinite(max) && max > high));
}

/** The range in which a field is valid, with room for rounding, and the same in words. */
function ruleOf(use: ModelUse, field: string): { low: number; high: number; rule: string } {
  const [min, max] = use.valid[field]!;
  const { name, unit } = describe(field);
  return {
    low: min === null ? -Infinity : min - Math.abs(min) * ROUNDING,
    high: max === null ? Infinity : max + Math.abs(max) * ROUNDING,
    rule: `${use.id} is valid for ${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name} of ${limitText(min, max, unit)}`,
  };
}

const HINT = 'Change the input or the model. In a workspace, "extrapolate: true" runs it all the same, with a warning.';

/** The same check for values that are used once, while the plan is built. */
export function checkValidity(use: ModelUse, values: { readonly [field: string]: number }): void {
  for (const [field, value] of Object.entries(values)) {
    if (!use.valid[field]) continue;
    const { low, high, rule } = ruleOf(use, field);
    if (value >= low && value <= high) continue;
    const message = `${rule}, but its median loss is needed at ${numeral(value)} ${describe(field).unit}.`;
    if (!use.setting.extrapolate) use.refuse(message, { hint: HINT });
    use.warn('outside-valid-range', message);
  }
}

/** Refuses use outside a model's valid range where that is known beforehand, and otherwise has it counted. */
export function watchValidity(
  use: ModelUse,
  scene: Scene,
  read: (field: string) => Column | undefined,
  reach?: Reach,
): void {
  for (const field of Object.keys(use.valid)) {
    const column = read(field);
    if (!column) continue;
    const { low, high, rule } = ruleOf(use, field);
    let { bounds } = column;
    if (reach && field === 'distanceKm') {
      bounds = { ...bounds, min: Math.max(bounds.min, reach.fromKm), max: Math.min(bounds.max, reach.toKm) };
    }
    // A range cuts the slant distance short too, at a place that depends on the heights.
    if (reach && field === 'slantDistanceKm' && reach.toKm < Infinity) bounds = { ...bounds, tight: false };
    if (bounds.min >= low && bounds.max <= high) continue;

    if (!use.setting.extrapolate && sureToLeave(bounds, low, high, field)) {
      use.refuse(`${rule}, but here it is ${spanText(bounds.min, bounds.max, describe(field).unit)}.`, { hint: HINT });
    }
    const outside = column.lessThan(low).or(column.greaterThan(high));
    scene.watch(reach ? outside.and(reach.active) : outside, {
      code: 'outside-valid-range',
      message: `${rule}, and was used outside that.`,
      path: use.choice.path,
    });
  }
}
