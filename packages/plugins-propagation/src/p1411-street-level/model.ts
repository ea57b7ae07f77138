import { inverseNormal, type Column, type Propagation } from '@guardband/core/plugin';
import { logSlantColumn, logSlantM } from '../shared/free-space.js';
import { locationFraction } from '../shared/parameters.js';

/** L_urban. */
const URBAN_DB = { suburban: 0, urban: 6.8, 'dense-urban': 2.3 };

interface Parameters {
  readonly environment: keyof typeof URBAN_DB;
  /** In m. */
  readonly transitionWidth: number;
  readonly locations?: number;
}

const SD_DB = 7;
/** The Recommendation's 32.45 and 9.5 dB, for distances in m. */
const [LOS_DB, NLOS_DB] = [32.45 - 60, 9.5 - 120];
/** In line of sight the variation follows a Rayleigh law of this scale, less its median. */
const [RAYLEIGH_DB, RAYLEIGH_MEDIAN] = [1.5624 * SD_DB, 1.1774];

const { log, log10, sqrt } = Math;

/** d_LoS: the distance at which the share `p` of paths is in line of sight. */
function cornerM(p: number): number {
  return p < 0.45 ? 212 * log10(p) ** 2 - 64 * log10(p) : 79.2 - 70 * p;
}

function cornerColumn(p: Column): Column {
  return p.lessThan(0.45).choose(p.log10().times(212).minus(64).times(p.log10()), p.times(-70).plus(79.2));
}

/** ITU-R P.1411-11 §4.3.1. One percentage of locations sets both the variation and where the line of sight ends. */
export default function p1411StreetLevel(parameters: Parameters): Propagation<'locations'> {
  const { environment, transitionWidth: widthM, locations } = parameters;
  const nlosOffsetDb = NLOS_DB + URBAN_DB[environment];
  return {
    draws: { locations: locationFraction(locations) },
    lossDb(path, { locations: p }) {
      const logF = log10(path.frequencyMHz);
      const losDb = (logD: number): number =>
        LOS_DB + 20 * logF + 20 * logD + RAYLEIGH_DB * (sqrt(-2 * log(1 - p)) - RAYLEIGH_MEDIAN);
      const nlosDb = (logD: number): number => nlosOffsetDb + 45 * logF + 40 * logD + SD_DB * inverseNormal(p);

      const startM = cornerM(p);
      const share = (1000 * path.slantDistanceKm - startM) / widthM;
      if (share <= 0) return losDb(logSlantM(path));
      if (share >= 1) return nlosDb(logSlantM(path));
      return (1 - share) * losDb(log10(startM)) + share * nlosDb(log10(startM + widthM));
    },
    lossColumn(path, { locations: p }) {
      const logF = path.frequencyMHz.log10();
      const rayleighDb = p.negated().plus(1).ln().times(-2).sqrt().minus(RAYLEIGH_MEDIAN).times(RAYLEIGH_DB);
      const losAt1MDb = rayleighDb.plus(logF.times(20).plus(LOS_DB));
      const nlosAt1MDb = p.inverseNormal().times(SD_DB).plus(logF.times(45).plus(nlosOffsetDb));

      // Each law is held at its end of the transition, so one blend covers all three regions.
      const [startM, logD] = [cornerColumn(p), logSlantColumn(path)];
      const losDb = logD.min(startM.log10()).times(20).plus(losAt1MDb);
      const nlosDb = logD.max(startM.plus(widthM).log10()).times(40).plus(nlosAt1MDb);
      const share = path.slantDistanceKm.times(1000).minus(startM).over(widthM).clamp(0, 1);
      return nlosDb.minus(losDb).times(share).plus(losDb);
    },
  };
}
