import type { Propagation, Services } from '@guardband/core/plugin';
import { freeSpaceColumn, freeSpaceDb } from '../shared/free-space.js';

interface Parameters {
  readonly variation: boolean;
  readonly sd?: number;
}

/** Free space over the slant distance, with optional log-normal variation. */
export default function freeSpace({ variation, sd }: Parameters, services: Services): Propagation<'variation'> {
  if (variation && sd === undefined) {
    services.refuse('Variation needs a standard deviation.', {
      parameter: 'variation',
      hint: 'Add one, such as sd: 3 dB.',
    });
  }
  if (!variation && sd) {
    services.warn('unused-parameter', 'sd has no effect while variation is off.', {
      parameter: 'sd',
      hint: 'Add variation: true, or leave sd out.',
    });
  }
  const sdDb = variation ? sd! : 0;
  return {
    draws: { variation: variation ? 'normal' : 0 },
    lossDb: (path, draws) => freeSpaceDb(path) + sdDb * draws.variation,
    lossColumn: (path, draws) => freeSpaceColumn(path).plus(draws.variation.times(sdDb)),
  };
}
