import type { Propagation } from '@guardband/core/plugin';
import { gasesOf } from './gases.js';

interface Parameters {
  readonly pressure: number;
  readonly temperature: number;
  readonly waterVapour: number;
}

/** Absorption by oxygen and water vapour along the straight path, in uniform air (ITU-R P.676-13 Annex 1, §2.1). */
export default function p676({ pressure, temperature, waterVapour }: Parameters): Propagation {
  const gases = gasesOf({ pressureHpa: pressure, temperatureC: temperature, waterVapourGPerM3: waterVapour });
  return {
    lossDb: (path) => gases.dbPerKm(path.frequencyMHz / 1000) * path.slantDistanceKm,
    lossColumn: (path) => gases.dbPerKmColumn(path.frequencyMHz.over(1000)).times(path.slantDistanceKm),
  };
}
