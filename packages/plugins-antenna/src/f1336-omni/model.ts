import { fromDb, toDb, type Antenna } from '@guardband/core/plugin';
import { untiltedColumn, untiltedDeg } from '../shared/electrical-tilt.js';

interface Parameters {
  readonly gain: number;
  readonly sideLobes: 'peak' | 'average';
  readonly elevationBeamwidth?: number;
  readonly k?: number;
  readonly electricalDowntilt: number;
}

/** Recommends 2.3 and 2.4: k of a typical antenna is 0.7 up to this frequency, and 0 above. */
const TYPICAL = { k: 0.7, upToMHz: 3000 };

/**
 * ITU-R F.1336-5, recommends 2.1 (peak side lobes) and 2.2 (average). With `x = |θ| / θ3`, each is a parabola, a
 * shoulder and a tail. The peak pattern has its shoulder from θ4 to θ3, the average one from θ3 to θ5.
 */
export default function f1336Omni(parameters: Parameters): Antenna {
  const { gain, electricalDowntilt } = parameters;
  const beamwidthDeg = parameters.elevationBeamwidth ?? 107.6 * fromDb(-gain);
  const peak = parameters.sideLobes === 'peak';
  const dropDb = peak ? 12 : 15;
  return {
    peakGainDbi: gain,
    gainDbi(direction) {
      const k = parameters.k ?? (direction.frequencyMHz <= TYPICAL.upToMHz ? TYPICAL.k : 0);
      const x = Math.abs(untiltedDeg(direction.elevationDeg, electricalDowntilt)) / beamwidthDeg;
      const shoulderDb = toDb(k + 1) - dropDb;
      // Where the parabola has fallen to the shoulder: θ4 / θ3, or θ5 / θ3.
      const meeting = Math.sqrt(shoulderDb / -12);
      if (x < (peak ? meeting : 1)) return gain - 12 * x ** 2;
      return gain + (x < (peak ? 1 : meeting) ? shoulderDb : toDb(x ** -1.5 + k) - dropDb);
    },
    gainColumn(direction) {
      const x = untiltedColumn(direction.elevationDeg, electricalDowntilt).abs().over(beamwidthDeg);
      const k = x.graph.of(parameters.k ?? direction.frequencyMHz.atMost(TYPICAL.upToMHz).choose(TYPICAL.k, 0));
      const shoulderDb = k.plus(1).toDb().minus(dropDb);
      const meeting = shoulderDb.over(-12).sqrt();
      const sideDb = x.lessThan(peak ? 1 : meeting).choose(shoulderDb, x.pow(-1.5).plus(k).toDb().minus(dropDb));
      return x
        .lessThan(peak ? meeting : 1)
        .choose(x.squared().times(-12), sideDb)
        .plus(gain);
    },
  };
}
