import type { Pattern } from '@guardband/core/plugin';
import { parabolaColumn, parabolaDb } from './parabola.js';

/** The parameters of the panel pattern that 3GPP TR 36.814 and ITU-R M.2101 share. */
export interface PanelShape {
  readonly azimuthBeamwidth: number;
  readonly elevationBeamwidth: number;
  readonly frontToBack: number;
  readonly sideLobeLimit: number;
}

/** `G − min(A_H + A_V, A_m)`, with a parabola in each plane. A downtilt shifts the one in elevation. */
export function panelPattern(peakDbi: number, shape: PanelShape, downtiltDeg = 0): Required<Pattern> {
  const { azimuthBeamwidth, elevationBeamwidth, frontToBack, sideLobeLimit } = shape;
  return {
    gainDbi({ azimuthDeg, elevationDeg }) {
      const horizontalDb = parabolaDb(azimuthDeg, azimuthBeamwidth, frontToBack);
      const verticalDb = parabolaDb(elevationDeg + downtiltDeg, elevationBeamwidth, sideLobeLimit);
      return peakDbi - Math.min(horizontalDb + verticalDb, frontToBack);
    },
    gainColumn({ azimuthDeg, elevationDeg }) {
      // The limit on the sum also limits the horizontal term, which saves a pass.
      const horizontalDb = azimuthDeg.squared().times(12 / azimuthBeamwidth ** 2);
      const verticalDb = parabolaColumn(elevationDeg.plus(downtiltDeg), elevationBeamwidth, sideLobeLimit);
      return azimuthDeg.graph.of(peakDbi).minus(horizontalDb.plus(verticalDb).min(frontToBack));
    },
  };
}
