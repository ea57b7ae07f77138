import type { Propagation } from '@guardband/core/plugin';
import { medianColumn } from '../hata/median-column.js';
import { medianDb } from '../hata/median.js';
import { lossLaw, lossLawColumns, type HataParameters } from '../hata/surroundings.js';
import { freeSpaceColumn, freeSpaceDb } from '../shared/free-space.js';

/**
 * Extended Hata (ECC Report 252, A17.3.1): the median, raised to free space, then buildings, then variation. The floor
 * bounds the median only, so a single draw may fall below free space.
 */
export default function extendedHata(parameters: HataParameters): Propagation<'variation' | 'sameBuilding'> {
  const { environment, variation } = parameters;
  const curve = { environment, shortRange: false };
  return {
    draws: { variation: 'normal', sameBuilding: 'uniform' },
    walls: variation ? 'spread' : 'mean',
    lossDb(path, draws) {
      const outdoorDb = Math.max(medianDb(curve, path), freeSpaceDb(path));
      const { meanDb, sdDb } = lossLaw(parameters, path, outdoorDb, draws.sameBuilding);
      return variation ? meanDb + sdDb * draws.variation : meanDb;
    },
    lossColumn(path, draws) {
      const floorDb = freeSpaceColumn(path);
      const outdoorDb = medianColumn(curve, path, floorDb).max(floorDb);
      const { meanDb, sdDb } = lossLawColumns(parameters, path, outdoorDb, draws.sameBuilding);
      return variation ? sdDb.times(draws.variation).plus(meanDb) : meanDb;
    },
  };
}
