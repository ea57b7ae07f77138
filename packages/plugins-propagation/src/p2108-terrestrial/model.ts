import type { Column, Propagation, Services } from '@guardband/core/plugin';
import { locationDeviate } from '../shared/parameters.js';

interface Parameters {
  readonly ends: 'one' | 'both';
  readonly locations?: number;
}

/** σ_l² and σ_s², of the laws for long and for short paths. */
const [LONG_VARIANCE, SHORT_VARIANCE] = [4 ** 2, 6 ** 2];
/** The loss is never above its value at this distance. */
const CAP_KM = 2;
/** Keeps a path of no length, which is out of range, finite. */
const NEAREST_KM = 1e-6;

const { log10, max, min, sqrt } = Math;

/** L_ctt, given the standard normal value `z` of the percentage of locations. */
function clutterDb(frequencyGHz: number, distanceKm: number, z: number): number {
  const longDb = -2 * log10(10 ** (-5 * log10(frequencyGHz) - 12.5) + 10 ** -16.5);
  const shortDb = 32.98 + 23.9 * log10(distanceKm) + 3 * log10(frequencyGHz);
  const [long, short] = [10 ** (-0.2 * longDb), 10 ** (-0.2 * shortDb)];
  const sdDb = sqrt((LONG_VARIANCE * long + SHORT_VARIANCE * short) / (long + short));
  return -5 * log10(long + short) + sdDb * z;
}

function clutterColumn(frequencyGHz: Column, distanceKm: Column, z: Column): Column {
  const logF = frequencyGHz.log10();
  const longDb = logF
    .times(-50)
    .minus(125)
    .fromDb()
    .plus(10 ** -16.5)
    .log10()
    .times(-2);
  const shortDb = distanceKm.log10().times(23.9).plus(logF.times(3).plus(32.98));
  const [long, short] = [longDb.times(-2).fromDb(), shortDb.times(-2).fromDb()];
  const sdDb = short.times(SHORT_VARIANCE).plus(long.times(LONG_VARIANCE)).over(long.plus(short)).sqrt();
  return long.plus(short).log10().times(-5).plus(sdDb.times(z));
}

/**
 * ITU-R P.2108-1 §3.2. Each end that stands in clutter has a draw of its own. Far below its shortest distance the
 * formula would turn into a gain, so it stops at 0 dB.
 */
export default function p2108Terrestrial(parameters: Parameters, services: Services): Propagation {
  const ends = parameters.ends === 'both' ? ['clutter', 'otherClutter'] : ['clutter'];
  if (parameters.ends === 'both') services.limit({ slantDistanceKm: [1, null] });
  return {
    draws: Object.fromEntries(ends.map((end) => [end, locationDeviate(parameters.locations)])),
    lossDb(path, draws) {
      const [f, d] = [path.frequencyMHz / 1000, max(path.slantDistanceKm, NEAREST_KM)];
      const endDb = (z: number): number => max(0, min(clutterDb(f, d, z), clutterDb(f, CAP_KM, z)));
      return ends.reduce((sum, end) => sum + endDb(draws[end]!), 0);
    },
    lossColumn(path, draws) {
      const [f, d] = [path.frequencyMHz.over(1000), path.slantDistanceKm.max(NEAREST_KM)];
      const endDb = (z: Column): Column =>
        clutterColumn(f, d, z)
          .min(clutterColumn(f, d.graph.of(CAP_KM), z))
          .max(0);
      return ends.map((end) => endDb(draws[end]!)).reduce((sum, lossDb) => sum.plus(lossDb));
    },
  };
}
