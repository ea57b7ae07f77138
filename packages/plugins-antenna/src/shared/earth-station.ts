import type { Antenna, Column, Services } from '@guardband/core/plugin';
import { dishSize, dishSizeColumn, mainLobeColumn, mainLobeDbi, type Dish } from './dish.js';

/** The parameters of an earth station's dish. */
export interface EarthStation extends Dish {
  readonly mainLobeShape: 'parabolic' | 'flat';
}

/** The side lobes that a Recommendation defines. */
export interface Envelope {
  /** Its level at 1°, from which it falls by 25 dB a decade. */
  readonly oneDegreeDbi: number;
  gainDbi(offAxisDeg: number): number;
  gainColumn(offAxisDeg: Column): Column;
}

/** ITU-R S.465-6, recommends 2: `32 − 25 log φ`, and −10 dBi from 48°. */
export const S465_ENVELOPE: Envelope = {
  oneDegreeDbi: 32,
  gainDbi: (offAxisDeg) => (offAxisDeg < 48 ? 32 - 25 * Math.log10(offAxisDeg) : -10),
  gainColumn: (offAxisDeg) => offAxisDeg.lessThan(48).choose(offAxisDeg.log10().times(-25).plus(32), -10),
};

/** ITU-R S.465-6, recommends 2: φ_min, where the envelope starts. */
function minimumAngleDeg(size: number): number {
  return size >= 50 ? Math.max(1, 100 / size) : Math.max(2, 114 * size ** -1.09);
}

function minimumAngleColumn(size: Column): Column {
  return size.atLeast(50).choose(size.graph.of(100).over(size).max(1), size.pow(-1.09).times(114).max(2));
}

/**
 * An envelope, completed inside the minimum angle, where the Recommendations are silent. The parabolic main lobe falls
 * to a first side lobe as in ITU-R F.699, at the level that the envelope has at `15.85 (D/λ)^−0.6` degrees, and then
 * joins the envelope.
 */
export function earthStation(dish: EarthStation, envelope: Envelope, services: Services): Antenna {
  const { gain } = dish;
  const flat = dish.mainLobeShape === 'flat';
  const firstLobeBaseDbi = envelope.oneDegreeDbi - 30;
  return {
    peakGainDbi: gain,
    gainDbi(direction) {
      const { offAxisDeg } = direction;
      const size = dishSize(dish, direction);
      const envelopeDbi = Math.min(envelope.gainDbi(offAxisDeg), gain);
      if (offAxisDeg >= minimumAngleDeg(size)) return envelopeDbi;
      if (flat) return gain;
      const firstLobeDbi = firstLobeBaseDbi + 15 * Math.log10(size);
      return Math.max(mainLobeDbi(gain, size, offAxisDeg), Math.min(firstLobeDbi, envelopeDbi));
    },
    gainColumn(direction) {
      const { offAxisDeg } = direction;
      const size = dishSizeColumn(dish, direction, services);
      const envelopeDbi = envelope.gainColumn(offAxisDeg).min(gain);
      const firstLobeDbi = size.log10().times(15).plus(firstLobeBaseDbi);
      const innerDbi = flat ? gain : mainLobeColumn(gain, size, offAxisDeg).max(firstLobeDbi.min(envelopeDbi));
      return offAxisDeg.atLeast(minimumAngleColumn(size)).choose(envelopeDbi, innerDbi);
    },
  };
}
