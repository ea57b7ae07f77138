import type { Column } from '../api/column.js';
import type { Band } from '../api/radio.js';
import { OFFSET_ROUNDING_MHZ } from './window.js';

/** How many MHz two bands have in common. Bands that only touch have none, however their edges were rounded. */
export function overlapMHz(a: Band, b: Band): Column {
  const reachMHz = a.centreMHz
    .minus(b.centreMHz)
    .abs()
    .negated()
    .plus((a.widthMHz + b.widthMHz) / 2);
  const wholeMHz = Math.min(a.widthMHz, b.widthMHz);
  const partMHz = reachMHz.greaterThan(OFFSET_ROUNDING_MHZ).choose(reachMHz, 0);
  return reachMHz.atLeast(wholeMHz - OFFSET_ROUNDING_MHZ).choose(wholeMHz, partMHz);
}
