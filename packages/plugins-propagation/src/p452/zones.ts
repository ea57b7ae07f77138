import type { Zone } from './climate.js';
import type { Point } from './profile-file.js';

/** How land and sea lie along a profile (§3.2.1, step 4). */
interface Zones {
  /** d_tm: the longest unbroken stretch of land, coastal or inland. */
  readonly landKm: number;
  /** d_lm: the longest unbroken inland stretch. */
  readonly inlandKm: number;
  /** ω. */
  readonly seaFraction: number;
  /** d_ct and d_cr; infinite with no sea on the path. */
  readonly txCoastKm: number;
  readonly rxCoastKm: number;
}

interface Stretch {
  readonly fromKm: number;
  toKm: number;
}

/** The unbroken stretches of some zones. A zone changes halfway between two points. */
function stretches(points: readonly Point[], zones: readonly Zone[]): Stretch[] {
  const found: Stretch[] = [];
  points.forEach((point, i) => {
    if (!zones.includes(point.zone)) return;
    const fromKm = (point.distanceKm + (points[i - 1] ?? point).distanceKm) / 2;
    const toKm = (point.distanceKm + (points[i + 1] ?? point).distanceKm) / 2;
    const last = found.at(-1);
    if (last?.toKm === fromKm) last.toKm = toKm;
    else found.push({ fromKm, toKm });
  });
  return found;
}

function longestKm(found: readonly Stretch[]): number {
  return found.reduce((mostKm, { fromKm, toKm }) => Math.max(mostKm, toKm - fromKm), 0);
}

/** Measures the zones of a profile. */
export function zonesOf(points: readonly Point[]): Zones {
  const lengthKm = points.at(-1)!.distanceKm;
  const seas = stretches(points, ['sea']);
  return {
    landKm: longestKm(stretches(points, ['coastal', 'inland'])),
    inlandKm: longestKm(stretches(points, ['inland'])),
    seaFraction: seas.reduce((sumKm, { fromKm, toKm }) => sumKm + toKm - fromKm, 0) / lengthKm,
    txCoastKm: seas[0]?.fromKm ?? Infinity,
    rxCoastKm: lengthKm - (seas.at(-1)?.toKm ?? -Infinity),
  };
}
