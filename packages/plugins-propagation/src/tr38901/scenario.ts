import type { Column, Columns, ModelManifest, Operand, Path } from '@guardband/core/plugin';
import { logSlantColumn, logSlantM } from '../shared/free-space.js';

/** A path in the terms of Table 7.4.1-1. The higher end is the base station, whichever transmits. */
export interface Link {
  readonly frequencyGHz: number;
  /** d_2D. */
  readonly groundM: number;
  /** The logarithm of d_3D in m. */
  readonly logSlant: number;
  readonly baseM: number;
  readonly terminalM: number;
}

/** What a scenario says of a link, in line of sight and out of it. */
export interface Laws<Value> {
  readonly losProbability: Value;
  readonly losDb: Value;
  readonly losSdDb: Value;
  /** PL′, before it is raised to the loss in line of sight. */
  readonly nlosDb: Value;
  readonly nlosSdDb: Value;
}

/** One row of Tables 7.4.1-1 and 7.4.2-1. `draw` is uniform, and picks the height of the environment. */
export interface Scenario {
  readonly valid: NonNullable<ModelManifest['valid']>;
  readonly highestTerminalM: number;
  readonly lowestBaseM: number;
  laws(link: Link, draw: number): Laws<number>;
  lawColumns(link: Columns<Link>, draw: Column): Laws<Operand>;
}

/** The speed of light as the Report rounds it, in m·GHz. */
export const LIGHT_M_GHZ = 0.3;

export function linkOf(path: Path): Link {
  const { frequencyMHz, distanceKm, txHeightM, rxHeightM } = path;
  return {
    frequencyGHz: frequencyMHz / 1000,
    groundM: distanceKm * 1000,
    logSlant: logSlantM(path),
    baseM: Math.max(txHeightM, rxHeightM),
    terminalM: Math.min(txHeightM, rxHeightM),
  };
}

/** The column form of {@link linkOf}. */
export function linkColumns(path: Columns<Path>): Columns<Link> {
  const { frequencyMHz, distanceKm, txHeightM, rxHeightM } = path;
  return {
    frequencyGHz: frequencyMHz.over(1000),
    groundM: distanceKm.times(1000),
    logSlant: logSlantColumn(path),
    baseM: txHeightM.max(rxHeightM),
    terminalM: txHeightM.min(rxHeightM),
  };
}
