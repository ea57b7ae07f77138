import { RADIANS_PER_DEGREE, toDb, type Antenna } from '@guardband/core/plugin';
import { lineFactor, linePowerColumn } from '../shared/line-array.js';
import { panelPattern } from '../shared/panel.js';
import { parabolaDb } from '../shared/parabola.js';

interface Parameters {
  readonly gain: number;
  readonly sectors: number;
  readonly beams: number;
  readonly spacing: number;
  readonly azimuthBeamwidth: number;
  readonly elevationBeamwidth?: number;
  readonly frontToBack: number;
}

/** Steps of the search for the peak across the innermost beam. They find it to a millionth of a decibel. */
const PEAK_STEPS = 2000;
/** Where two beams cross, the anticlockwise one is on, however the sine was rounded. */
const TIE = 1e-9;

/**
 * A row of N elements behind an ideal Butler matrix, whose ports give phase steps of `±(2k + 1) 180° / N`. The beam
 * that is strongest towards the partner is on. All beams share the element's pattern, so that is the nearest in phase.
 */
export default function butler(parameters: Parameters): Antenna {
  const { gain, sectors, beams, spacing, azimuthBeamwidth, elevationBeamwidth = Infinity, frontToBack } = parameters;
  const shape = { azimuthBeamwidth, elevationBeamwidth, frontToBack, sideLobeLimit: frontToBack };
  const element = panelPattern(gain - peakOverElementDb(parameters), shape);
  const aperture = beams * spacing;
  return {
    peakGainDbi: gain,
    panels: sectors,
    gainDbi(direction) {
      const beamLeft = (Math.floor(direction.partnerLeft * aperture + TIE) + 0.5) / aperture;
      return element.gainDbi(direction) + toDb(lineFactor(beams, spacing, direction.left - beamLeft));
    },
    gainColumn(direction) {
      const beamLeft = direction.partnerLeft.times(aperture).plus(TIE).floor().plus(0.5).over(aperture);
      const factor = linePowerColumn(beams, spacing, direction.left.minus(beamLeft)).over(beams);
      return element.gainColumn(direction).plus(factor.toDb());
    },
  };
}

/** The peak of the innermost beam, which the element's pattern pulls a little towards the boresight. */
function peakOverElementDb({ beams, spacing, azimuthBeamwidth, frontToBack }: Parameters): number {
  const beamLeft = 0.5 / (beams * spacing);
  let peakDb = -Infinity;
  for (let step = 0; step <= PEAK_STEPS; step++) {
    const left = (beamLeft * step) / PEAK_STEPS;
    const elementDb = -parabolaDb(Math.asin(left) / RADIANS_PER_DEGREE, azimuthBeamwidth, frontToBack);
    peakDb = Math.max(peakDb, elementDb + toDb(lineFactor(beams, spacing, left - beamLeft)));
  }
  return peakDb;
}
