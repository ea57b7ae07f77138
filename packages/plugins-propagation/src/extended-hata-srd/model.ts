import type { Propagation } from '@guardband/core/plugin';
import { medianColumn } from '../hata/median-column.js';
import { medianDb, NEAR_DB } from '../hata/median.js';
import { lossLaw, lossLawColumns, NEAR_SD_DB, type HataParameters } from '../hata/surroundings.js';
import { freeSpaceColumn, freeSpaceDb } from '../shared/free-space.js';

type Draw = 'variation' | 'sameBuilding' | 'floorVariation';

/**
 * Extended Hata for short-range devices (ECC Report 252). The floor comes last: where the spread is wider than that
 * of an open path, no draw falls below free space with a variation of its own.
 */
export default function extendedHataSrd(parameters: HataParameters): Propagation<Draw> {
  const { environment, variation } = parameters;
  const curve = { environment, shortRange: true };
  return {
    draws: { variation: 'normal', sameBuilding: 'uniform', floorVariation: 'normal' },
    walls: variation ? 'spread' : 'mean',
    lossDb(path, draws) {
      const { meanDb, sdDb } = lossLaw(parameters, path, medianDb(curve, path), draws.sameBuilding);
      const lossDb = variation ? meanDb + sdDb * draws.variation : meanDb;
      const floorDb = freeSpaceDb(path, NEAR_DB) + (variation ? NEAR_SD_DB * draws.floorVariation : 0);
      return sdDb > NEAR_SD_DB ? Math.max(lossDb, floorDb) : lossDb;
    },
    lossColumn(path, draws) {
      const { meanDb, sdDb } = lossLawColumns(parameters, path, medianColumn(curve, path), draws.sameBuilding);
      const lossDb = variation ? sdDb.times(draws.variation).plus(meanDb) : meanDb;
      const floorDb = freeSpaceColumn(path, NEAR_DB).plus(variation ? draws.floorVariation.times(NEAR_SD_DB) : 0);
      return sdDb.greaterThan(NEAR_SD_DB).choose(lossDb.max(floorDb), lossDb);
    },
  };
}
