import type { Antenna, Column, Services } from '@guardband/core/plugin';
import { dishSize, dishSizeColumn, mainLobeColumn, mainLobeDbi, type Dish } from './dish.js';

/** What lies outside the main lobe of a fixed link's dish: a plateau at G1, a slope of 25 dB a decade and a floor. */
export interface SideLobes<Value> {
  readonly plateauEndDeg: Value;
  /** The level of the slope at 1°. */
  readonly oneDegreeDbi: Value;
  readonly floorStartDeg: Value;
  readonly floorDbi: Value;
}

/** Above this frequency F.699 and F.1245 carry the slope on to 120°, and have a floor 10 dB lower. */
export const MILLIMETRE_BAND_MHZ = 70_000;

/** The shape that ITU-R F.699 and F.1245 share. `size` is D/λ. No side lobe rises above the peak. */
export function fixedLinkDish(
  dish: Dish,
  services: Services,
  sideLobes: (size: number, frequencyMHz: number) => SideLobes<number>,
  sideLobeColumns: (size: Column, frequencyMHz: Column) => SideLobes<Column>,
): Antenna {
  const { gain } = dish;
  return {
    peakGainDbi: gain,
    gainDbi(direction) {
      const { offAxisDeg } = direction;
      const size = dishSize(dish, direction);
      const plateauDbi = 2 + 15 * Math.log10(size);
      const mainDbi = mainLobeDbi(gain, size, offAxisDeg);
      // The main lobe ends at φ_m, which is where it meets G1.
      if (mainDbi > plateauDbi) return mainDbi;
      const { plateauEndDeg, oneDegreeDbi, floorStartDeg, floorDbi } = sideLobes(size, direction.frequencyMHz);
      const farDbi = offAxisDeg < floorStartDeg ? oneDegreeDbi - 25 * Math.log10(offAxisDeg) : floorDbi;
      return Math.min(offAxisDeg < plateauEndDeg ? plateauDbi : farDbi, gain);
    },
    gainColumn(direction) {
      const { offAxisDeg } = direction;
      const size = dishSizeColumn(dish, direction, services);
      const plateauDbi = size.log10().times(15).plus(2);
      const mainDbi = mainLobeColumn(gain, size, offAxisDeg);
      const { plateauEndDeg, oneDegreeDbi, floorStartDeg, floorDbi } = sideLobeColumns(size, direction.frequencyMHz);
      const slopeDbi = offAxisDeg.log10().times(-25).plus(oneDegreeDbi);
      const farDbi = offAxisDeg.lessThan(floorStartDeg).choose(slopeDbi, floorDbi);
      const sideDbi = offAxisDeg.lessThan(plateauEndDeg).choose(plateauDbi, farDbi).min(gain);
      return mainDbi.greaterThan(plateauDbi).choose(mainDbi, sideDbi);
    },
  };
}
