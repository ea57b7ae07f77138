import type { Antenna } from '@guardband/core/plugin';
import { panelPattern, type PanelShape } from '../shared/panel.js';

interface Parameters extends PanelShape {
  readonly gain: number;
  readonly electricalDowntilt: number;
}

/** 3GPP TR 36.814, Table A.2.1.1-2: the three-dimensional pattern of a macro cell's sector. */
export default function tr36814(parameters: Parameters): Antenna {
  const { gain, electricalDowntilt } = parameters;
  return { peakGainDbi: gain, ...panelPattern(gain, parameters, electricalDowntilt) };
}
