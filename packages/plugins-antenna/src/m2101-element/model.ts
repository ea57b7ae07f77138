import type { Antenna } from '@guardband/core/plugin';
import { panelPattern, type PanelShape } from '../shared/panel.js';

/** ITU-R M.2101-0, Annex 1, Table 3: one element of an IMT array. */
export default function m2101Element(parameters: PanelShape & { readonly elementGain: number }): Antenna {
  return { peakGainDbi: parameters.elementGain, ...panelPattern(parameters.elementGain, parameters) };
}
