import type { Antenna, Column, Services } from '@guardband/core/plugin';
import { requireSize, type Dish } from '../shared/dish.js';
import { fixedLinkDish, MILLIMETRE_BAND_MHZ, type SideLobes } from '../shared/fixed-link.js';

/** ITU-R F.699-8: the envelope of the side-lobe peaks of a fixed link's antenna. */
export default function f699(dish: Dish, services: Services): Antenna {
  requireSize(dish, 0.63, [100, 86_000], services);
  return fixedLinkDish(dish, services, sideLobes, sideLobeColumns);
}

/** Recommends 2.1 (D/λ above 100), 2.2 (up to 100) and 2.3 (below 1 GHz). */
function sideLobes(size: number, frequencyMHz: number): SideLobes<number> {
  const low = frequencyMHz < 1000;
  const large = size > 100 && !low;
  const plateauEndDeg = large ? 15.85 * size ** -0.6 : 100 / size;
  const oneDegreeDbi = large ? 32 : 52 - 10 * Math.log10(size);
  if (low)
    return { plateauEndDeg, oneDegreeDbi, floorStartDeg: 144.5 * size ** -0.2, floorDbi: -2 - 5 * Math.log10(size) };
  const high = frequencyMHz > MILLIMETRE_BAND_MHZ;
  return { plateauEndDeg, oneDegreeDbi, floorStartDeg: high ? 120 : 48, floorDbi: oneDegreeDbi - (high ? 52 : 42) };
}

function sideLobeColumns(size: Column, frequencyMHz: Column): SideLobes<Column> {
  const low = frequencyMHz.lessThan(1000);
  const high = frequencyMHz.greaterThan(MILLIMETRE_BAND_MHZ);
  const large = size.greaterThan(100).and(low.not());
  const oneDegreeDbi = large.choose(32, size.log10().times(-10).plus(52));
  return {
    plateauEndDeg: large.choose(size.pow(-0.6).times(15.85), size.graph.of(100).over(size)),
    oneDegreeDbi,
    floorStartDeg: low.choose(size.pow(-0.2).times(144.5), high.choose(120, 48)),
    floorDbi: low.choose(size.log10().times(-5).minus(2), oneDegreeDbi.minus(high.choose(52, 42))),
  };
}
