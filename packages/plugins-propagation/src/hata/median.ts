/**
 * The median outdoor loss of the Extended Hata models (ECC Report 252, A17.3.1), before any floor.
 * Frequencies are in MHz, distances in km and heights in m.
 */
import type { Path } from '@guardband/core/plugin';
import { spreadingDb } from '../shared/free-space.js';

export type Environment = 'urban' | 'suburban' | 'open';

/** What sets one Hata curve apart from another. */
export interface Curve {
  readonly environment: Environment;
  /** Both antennas are low, so the higher one gets the mobile's height correction too. */
  readonly shortRange: boolean;
}

/** Up to here the loss is that of free space, with the constant {@link NEAR_DB}. */
export const NEAR_KM = 0.04;
export const NEAR_DB = 32.4;
/** From here on Hata's formula holds. */
export const FAR_KM = 0.1;

const { log10, max, min } = Math;

/** K. */
function frequencyTermDb(f: number): number {
  if (f <= 150) return 69.6 + 26.2 * log10(150) - 20 * log10(150 / f);
  if (f <= 1500) return 69.6 + 26.2 * log10(f);
  if (f <= 2000) return 46.3 + 33.9 * log10(f);
  return 46.3 + 33.9 * log10(2000) + 10 * log10(f / 2000);
}

function environmentTermDb(environment: Environment, frequencyMHz: number): number {
  const f = min(max(150, frequencyMHz), 2000);
  if (environment === 'suburban') return -2 * log10(f / 28) ** 2 - 5.4;
  return environment === 'open' ? -4.78 * log10(f) ** 2 + 18.33 * log10(f) - 40.94 : 0;
}

/** a(H). */
function heightGainDb(f: number, heightM: number): number {
  return (1.1 * log10(f) - 0.7) * min(10, heightM) - (1.56 * log10(f) - 0.8) + max(0, 20 * log10(heightM / 10));
}

/** The median loss. It does not matter which end transmits, and a height below 1 m counts as 1 m. */
export function medianDb({ environment, shortRange }: Curve, path: Path): number {
  const { frequencyMHz: f, distanceKm } = path;
  const mobileM = max(1, min(path.txHeightM, path.rxHeightM));
  const baseM = max(1, path.txHeightM, path.rxHeightM);

  const nearDb = (d: number): number => NEAR_DB + 20 * log10(f) + spreadingDb(d, baseM - mobileM);
  const farDb = (d: number): number => {
    const logH = log10(max(30, baseM));
    const alpha = d <= 20 ? 1 : 1 + (0.14 + 1.87e-4 * f + 1.07e-3 * baseM) * log10(d / 20) ** 0.8;
    const baseGainDb = shortRange ? heightGainDb(f, baseM) : min(0, 20 * log10(baseM / 30));
    const urbanDb = frequencyTermDb(f) - 13.82 * logH + (44.9 - 6.55 * logH) * log10(d) ** alpha;
    return urbanDb - heightGainDb(f, mobileM) - baseGainDb + environmentTermDb(environment, f);
  };

  if (distanceKm <= NEAR_KM) return nearDb(distanceKm);
  if (distanceKm >= FAR_KM) return farDb(distanceKm);
  const share = log10(distanceKm / NEAR_KM) / log10(FAR_KM / NEAR_KM);
  return nearDb(NEAR_KM) + share * (farDb(FAR_KM) - nearDb(NEAR_KM));
}
