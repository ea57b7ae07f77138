import type { Antenna, Column, Services } from '@guardband/core/plugin';
import type { Dish } from '../shared/dish.js';
import { fixedLinkDish, MILLIMETRE_BAND_MHZ, type SideLobes } from '../shared/fixed-link.js';

/** ITU-R F.1245-3: the average side lobes of a fixed link's antenna, without the polarisation advantage. */
export default function f1245(dish: Dish, services: Services): Antenna {
  return fixedLinkDish(dish, services, sideLobes, sideLobeColumns);
}

/** Recommends 2.1 (D/λ above 100) and 2.2 (up to 100), which has no plateau. */
function sideLobes(size: number, frequencyMHz: number): SideLobes<number> {
  const large = size > 100;
  const high = frequencyMHz > MILLIMETRE_BAND_MHZ;
  const oneDegreeDbi = large ? 29 : 39 - 5 * Math.log10(size);
  return {
    plateauEndDeg: large ? 12.02 * size ** -0.6 : 0,
    oneDegreeDbi,
    floorStartDeg: high ? 120 : 48,
    floorDbi: oneDegreeDbi - (high ? 52 : 42),
  };
}

function sideLobeColumns(size: Column, frequencyMHz: Column): SideLobes<Column> {
  const large = size.greaterThan(100);
  const high = frequencyMHz.greaterThan(MILLIMETRE_BAND_MHZ);
  const oneDegreeDbi = large.choose(29, size.log10().times(-5).plus(39));
  return {
    plateauEndDeg: large.choose(size.pow(-0.6).times(12.02), 0),
    oneDegreeDbi,
    floorStartDeg: high.choose(120, 48),
    floorDbi: oneDegreeDbi.minus(high.choose(52, 42)),
  };
}
