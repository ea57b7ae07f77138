import { fromDb, type Antenna, type Services } from '@guardband/core/plugin';
import { untiltedColumn, untiltedDeg } from '../shared/electrical-tilt.js';
import { above6Ghz } from './above-6-ghz.js';
import { below6Ghz, type Factors } from './below-6-ghz.js';
import type { SectorShape } from './shape.js';

interface Parameters extends Factors, Omit<SectorShape, 'elevationBeamwidth'> {
  readonly gain: number;
  readonly elevationBeamwidth?: number;
  readonly electricalDowntilt: number;
}

const BAND_EDGE_MHZ = 6000;

/** ITU-R F.1336-5, recommends 3: a sector antenna. The path's frequency picks one of its two patterns. */
export default function f1336Sector(parameters: Parameters, services: Services): Antenna {
  const { gain, electricalDowntilt } = parameters;
  const elevationBeamwidth = parameters.elevationBeamwidth ?? beamwidthFromGainDeg(parameters, services);
  const shape = { ...parameters, elevationBeamwidth };
  const [low, high] = [below6Ghz(shape, parameters), above6Ghz(shape)];
  return {
    peakGainDbi: gain,
    gainDbi({ azimuthDeg, elevationDeg, frequencyMHz }) {
      const pattern = frequencyMHz <= BAND_EDGE_MHZ ? low : high;
      return gain + pattern.levelDb(Math.abs(azimuthDeg), Math.abs(untiltedDeg(elevationDeg, electricalDowntilt)));
    },
    gainColumn({ azimuthDeg, elevationDeg, frequencyMHz }) {
      const angles = [azimuthDeg.abs(), untiltedColumn(elevationDeg, electricalDowntilt).abs()] as const;
      return frequencyMHz
        .atMost(BAND_EDGE_MHZ)
        .choose(low.levelColumn(...angles), high.levelColumn(...angles))
        .plus(gain);
    },
  };
}

/** Recommends 3.3, which holds for sectors up to about 120°. */
function beamwidthFromGainDeg({ gain, azimuthBeamwidth }: Parameters, services: Services): number {
  const beamwidthDeg = (31_000 * fromDb(-gain)) / azimuthBeamwidth;
  if (azimuthBeamwidth <= 120 && beamwidthDeg <= 180) return beamwidthDeg;
  return services.refuse('The width in elevation does not follow from the gain for a beam as wide as this.', {
    hint: 'Give elevationBeamwidth.',
  });
}
