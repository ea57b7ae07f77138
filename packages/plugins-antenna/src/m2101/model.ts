import { RADIANS_PER_DEGREE, toDb, type Antenna } from '@guardband/core/plugin';
import { lineFactor, linePowerColumn } from '../shared/line-array.js';
import { panelPattern, type PanelShape } from '../shared/panel.js';

interface Beam {
  readonly azimuth: number;
  readonly elevation: number;
}

interface Parameters extends PanelShape {
  readonly elementGain: number;
  readonly rows: number;
  readonly columns: number;
  readonly horizontalSpacing: number;
  readonly verticalSpacing: number;
  readonly beam?: Beam;
}

/** ITU-R M.2101-0, Annex 1, Table 4: the composite pattern of fully correlated elements, in closed form. */
export default function m2101(parameters: Parameters): Antenna {
  const { elementGain, rows, columns, horizontalSpacing, verticalSpacing, beam } = parameters;
  const elements = rows * columns;
  const element = panelPattern(elementGain, parameters);
  const elementShare = panelPattern(elementGain - toDb(elements), parameters);
  const fixed = beam && components(beam);
  return {
    peakGainDbi: elementGain + toDb(elements),
    element,
    elements,
    gainDbi(direction) {
      const across = lineFactor(columns, horizontalSpacing, direction.left - (fixed?.left ?? direction.partnerLeft));
      const along = lineFactor(rows, verticalSpacing, direction.up - (fixed?.up ?? direction.partnerUp));
      return element.gainDbi(direction) + toDb(across * along);
    },
    gainColumn(direction) {
      const across = linePowerColumn(
        columns,
        horizontalSpacing,
        direction.left.minus(fixed?.left ?? direction.partnerLeft),
      );
      const along = linePowerColumn(rows, verticalSpacing, direction.up.minus(fixed?.up ?? direction.partnerUp));
      return elementShare.gainColumn(direction).plus(across.times(along).toDb());
    },
  };
}

function components({ azimuth, elevation }: Beam): { left: number; up: number } {
  return {
    left: Math.cos(elevation * RADIANS_PER_DEGREE) * Math.sin(azimuth * RADIANS_PER_DEGREE),
    up: Math.sin(elevation * RADIANS_PER_DEGREE),
  };
}
