import type { Propagation, Services } from '@guardband/core/plugin';
import { FREE_SPACE_DB, freeSpaceColumn, freeSpaceDb, logSlantColumn, logSlantM } from '../shared/free-space.js';
import { variationSdDb, type OptionalVariation } from '../shared/parameters.js';

interface Parameters extends OptionalVariation {
  readonly exponent: number;
  /** In m. */
  readonly referenceDistance: number;
  readonly referenceLoss?: number;
  readonly freeSpaceFloor: boolean;
}

/** `L0 + 10 n log(d/d0)` over the slant distance. The floor bounds the median only. */
export default function logDistance(parameters: Parameters, services: Services): Propagation<'variation'> {
  const { exponent, referenceDistance, referenceLoss, freeSpaceFloor } = parameters;
  if (freeSpaceFloor && exponent < 2) {
    services.warn('floor-hides-exponent', `Free space will replace an exponent of ${exponent} on long paths.`, {
      parameter: 'exponent',
      hint: 'For a path that guides the wave, such as a corridor or a tunnel, add freeSpaceFloor: false.',
    });
  }
  const sdDb = variationSdDb(parameters, services);
  const perDecadeDb = 10 * exponent;
  const perFrequencyDb = referenceLoss === undefined ? 20 : 0;
  const atReferenceDb = referenceLoss ?? FREE_SPACE_DB + 20 * Math.log10(referenceDistance / 1000);
  const offsetDb = atReferenceDb - perDecadeDb * Math.log10(referenceDistance);
  return {
    draws: { variation: sdDb ? 'normal' : 0 },
    lossDb(path, draws) {
      const lineDb = offsetDb + perFrequencyDb * Math.log10(path.frequencyMHz) + perDecadeDb * logSlantM(path);
      return (freeSpaceFloor ? Math.max(lineDb, freeSpaceDb(path)) : lineDb) + sdDb * draws.variation;
    },
    lossColumn(path, draws) {
      const at1MDb = path.frequencyMHz.log10().times(perFrequencyDb).plus(offsetDb);
      const lineDb = logSlantColumn(path).times(perDecadeDb).plus(at1MDb);
      return (freeSpaceFloor ? lineDb.max(freeSpaceColumn(path)) : lineDb).plus(draws.variation.times(sdDb));
    },
  };
}
