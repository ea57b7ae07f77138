import type { Antenna } from '@guardband/core/plugin';
import { parabolaColumn, parabolaDb } from '../shared/parabola.js';

interface Parameters {
  readonly gain: number;
  readonly sectors: number;
  readonly beamwidth: number;
  readonly frontToBack: number;
}

/** Panels with a parabolic pattern in azimuth, of which the one that covers the partner is on. */
export default function sectoral({ gain, sectors, beamwidth, frontToBack }: Parameters): Antenna {
  return {
    peakGainDbi: gain,
    panels: sectors,
    gainDbi: ({ azimuthDeg }) => gain - parabolaDb(azimuthDeg, beamwidth, frontToBack),
    gainColumn: ({ azimuthDeg }) => azimuthDeg.graph.of(gain).minus(parabolaColumn(azimuthDeg, beamwidth, frontToBack)),
  };
}
