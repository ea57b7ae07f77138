import type { Propagation, Services } from '@guardband/core/plugin';
import { freeSpaceColumn, freeSpaceDb } from '../shared/free-space.js';
import { variationSdDb, type OptionalVariation } from '../shared/parameters.js';

/** Free space over the slant distance, with optional log-normal variation. */
export default function freeSpace(parameters: OptionalVariation, services: Services): Propagation<'variation'> {
  const sdDb = variationSdDb(parameters, services);
  return {
    draws: { variation: sdDb ? 'normal' : 0 },
    lossDb: (path, draws) => freeSpaceDb(path) + sdDb * draws.variation,
    lossColumn: (path, draws) => freeSpaceColumn(path).plus(draws.variation.times(sdDb)),
  };
}
