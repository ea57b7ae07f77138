import { fromDb, toDb, type Propagation, type Services } from '@guardband/core/plugin';
import {
  flooredColumn,
  flooredDb,
  freeSpaceColumn,
  freeSpaceDb,
  logSlantColumn,
  logSlantM,
} from '../shared/free-space.js';
import { CASES, type Case } from './cases.js';

interface Parameters extends Pick<Case, 'roof' | 'lineOfSight'> {
  readonly environment: string;
  readonly variation: boolean;
}

/** The Recommendation's free space is `20 log(4πd/λ)`, unrounded. */
const EXACT_FREE_SPACE_DB = 20 * Math.log10((4e9 * Math.PI) / 299_792_458);

function caseOf({ roof, lineOfSight, environment }: Parameters, services: Services): Case {
  const alike = CASES.filter((row) => row.roof === roof && row.lineOfSight === lineOfSight);
  return (
    alike.find((row) => row.environments.includes(environment)) ??
    services.refuse(`P.1411 has no figures for ${environment} with roof: ${roof} and lineOfSight: ${lineOfSight}.`, {
      parameter: 'environment',
      hint: `It has them for ${alike.flatMap((row) => row.environments).join(', ')}.`,
    })
  );
}

/** ITU-R P.1411-11 §4.1.1 and §4.2.1: `10 α log d + β + 10 γ log f`, with d in m and f in GHz. */
export default function p1411SiteGeneral(parameters: Parameters, services: Services): Propagation<'variation'> {
  const { frequencyMHz, slantDistanceKm, coefficients, sdDb, floored } = caseOf(parameters, services);
  services.limit({ frequencyMHz, slantDistanceKm });
  const [alpha, beta, gamma] = coefficients;
  const offsetDb = beta - 30 * gamma;
  const [nearestKm] = slantDistanceKm;
  const addsFreeSpace = floored && parameters.variation;
  return {
    draws: { variation: parameters.variation ? 'normal' : 0 },
    lossDb(path, draws) {
      const lineDb = 10 * alpha * logSlantM(path) + offsetDb + 10 * gamma * Math.log10(path.frequencyMHz);
      const lossDb = flooredDb(lineDb, path, path.slantDistanceKm < nearestKm) + sdDb * draws.variation;
      // §4.1.1: an excess A over free space becomes 10 log(10^(A/10) + 1).
      return addsFreeSpace ? toDb(fromDb(lossDb) + fromDb(freeSpaceDb(path, EXACT_FREE_SPACE_DB))) : lossDb;
    },
    lossColumn(path, draws) {
      const at1MDb = path.frequencyMHz.toDb().times(gamma).plus(offsetDb);
      const lineDb = logSlantColumn(path)
        .times(10 * alpha)
        .plus(at1MDb);
      const medianDb = flooredColumn(lineDb, path, path.slantDistanceKm.lessThan(nearestKm));
      const lossDb = draws.variation.times(sdDb).plus(medianDb);
      return addsFreeSpace ? lossDb.fromDb().plus(freeSpaceColumn(path, EXACT_FREE_SPACE_DB).fromDb()).toDb() : lossDb;
    },
  };
}
