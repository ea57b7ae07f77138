import { RADIANS_PER_DEGREE, type Column, type Propagation, type Services } from '@guardband/core/plugin';
import { knifeEdgeColumn, knifeEdgeDb } from '../shared/knife-edge.js';
import { warnUnused } from '../shared/parameters.js';

/** The default height R of each kind of clutter (Table 3). */
const CLUTTER_M = { water: 10, open: 10, suburban: 10, urban: 15, trees: 15, 'dense-urban': 20 };
const HEIGHTS = { transmitter: ['txHeightM'], receiver: ['rxHeightM'], both: ['txHeightM', 'rxHeightM'] } as const;

interface Parameters {
  readonly clutter: keyof typeof CLUTTER_M;
  readonly ends: keyof typeof HEIGHTS;
  /** In m. */
  readonly clutterHeight?: number;
  readonly streetWidth?: number;
}

/** A_h of one terminal, in both forms. */
interface Terminal {
  lossDb(frequencyGHz: number, heightM: number): number;
  lossColumn(frequencyGHz: Column, heightM: Column): Column;
}

/** Over open ground the loss grows without bound as the antenna nears it. */
const LOWEST_M = 0.01;

/** Equation 2b: the height gain over water and open ground. */
function overOpenGround(clutterM: number): Terminal {
  return {
    lossDb: (f, heightM) =>
      heightM >= clutterM ? 0 : (21.8 + 6.2 * Math.log10(f)) * Math.log10(clutterM / Math.max(heightM, LOWEST_M)),
    lossColumn: (f, heightM) =>
      heightM.max(LOWEST_M).over(clutterM).min(1).log10().times(f.log10().times(-6.2).minus(21.8)),
  };
}

/** Equation 2a: knife-edge diffraction over the clutter across the street, `J(ν) − 6.03`. */
function behindClutter(clutterM: number, streetM: number): Terminal {
  return {
    lossDb(f, heightM) {
      const depthM = clutterM - heightM;
      if (depthM <= 0) return 0;
      const nu = 0.342 * Math.sqrt((f * depthM * Math.atan(depthM / streetM)) / RADIANS_PER_DEGREE);
      return knifeEdgeDb(nu) - 6.03;
    },
    lossColumn(f, heightM) {
      const depthM = heightM.negated().plus(clutterM);
      const nu = depthM.times(depthM.atan2Deg(streetM)).times(f).sqrt().times(0.342);
      return depthM.atMost(0).choose(0, knifeEdgeColumn(nu).minus(6.03));
    },
  };
}

/** ITU-R P.2108-1 §3.1: the median loss of a terminal below the clutter, relative to one at the clutter's height. */
export default function p2108HeightGain(parameters: Parameters, services: Services): Propagation<never> {
  const { clutter, ends, clutterHeight = CLUTTER_M[clutter], streetWidth } = parameters;
  const open = clutter === 'water' || clutter === 'open';
  if (open && streetWidth !== undefined) warnUnused(services, 'streetWidth', 'over water or open ground');
  const terminal = open ? overOpenGround(clutterHeight) : behindClutter(clutterHeight, streetWidth ?? 27);
  const heights = HEIGHTS[ends];
  for (const height of heights) services.limit({ [height]: [LOWEST_M, null] });
  return {
    lossDb: (path) => heights.reduce((sum, height) => sum + terminal.lossDb(path.frequencyMHz / 1000, path[height]), 0),
    lossColumn: (path) =>
      heights
        .map((height) => terminal.lossColumn(path.frequencyMHz.over(1000), path[height]))
        .reduce((sum, lossDb) => sum.plus(lossDb)),
  };
}
