import { lookUp, type Antenna, type Services } from '@guardband/core/plugin';
import { tabulate, type PatternInput } from '../tabulated/tabulate.js';

/** A pattern given as tables, straight in dB between their points. */
export default function pattern(parameters: PatternInput, services: Services): Antenna {
  const { gainDbi, peakGainDbi, levels } = tabulate(parameters, services);
  if ('spherical' in levels) {
    return {
      peakGainDbi,
      gainDbi: ({ offAxisDeg }) => gainDbi + lookUp(levels.spherical, offAxisDeg),
      gainColumn: ({ offAxisDeg }) => offAxisDeg.lookUp(levels.spherical).plus(gainDbi),
    };
  }
  return {
    peakGainDbi,
    gainDbi: (direction) => gainDbi + levels.levelDb(direction),
    gainColumn: (direction) => levels.levelColumn(direction).plus(gainDbi),
  };
}
