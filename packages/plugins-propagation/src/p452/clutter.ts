import type { Column, Columns } from '@guardband/core/plugin';
import categories from './clutter.json' with { type: 'json' };
import { fall, fallColumn } from './fall.js';
import type { Geometry } from './geometry.js';

/** The clutter around one terminal: its nominal height h_a in m, and its distance d_k from the antenna in km. */
export interface Clutter {
  readonly height: number;
  readonly distance: number;
}

/** A category of P.452-16 Table 4, or one's own values. */
export type ClutterChoice = keyof typeof categories | Clutter;

/** The clutter at both ends. */
export interface Terminals {
  readonly tx: Clutter;
  readonly rx: Clutter;
}

/** The correction of an antenna at the top of its clutter tends to this. */
const OFFSET_DB = -0.33;

/** The nominal values for a choice. No clutter has a height of zero. */
export function clutterOf(choice: ClutterChoice = { height: 0, distance: 0 }): Clutter {
  return typeof choice === 'string' ? categories[choice] : choice;
}

/** What an antenna below its clutter takes off the path, which then starts at the top of the clutter (§4.5.4). */
export function setbackKm(clutter: Clutter, heightM: number): number {
  return heightM < clutter.height ? clutter.distance : 0;
}

/** The column form of {@link setbackKm}. */
export function setbackColumn(clutter: Clutter, heightM: Column): Column {
  return clutter.height > 0 ? heightM.lessThan(clutter.height).times(clutter.distance) : heightM.graph.of(0);
}

/** A_h (P.452-16 §4.5.3). */
function heightGainDb(clutter: Clutter, frequencyGHz: number, heightM: number): number {
  if (heightM >= clutter.height) return 0;
  const frequencyFactor = 1 - 0.75 * fall(7.5 * (frequencyGHz - 0.5));
  const depth = fall(6 * (heightM / clutter.height - 0.625));
  return 20.5 * Math.exp(-clutter.distance) * frequencyFactor * depth + OFFSET_DB;
}

function heightGainColumn(clutter: Clutter, frequencyGHz: Column, heightM: Column): Column {
  if (clutter.height === 0) return heightM.graph.of(0);
  const frequencyFactor = fallColumn(frequencyGHz.minus(0.5).times(7.5)).times(-0.75).plus(1);
  const depth = fallColumn(heightM.over(clutter.height).minus(0.625).times(6));
  const lossDb = frequencyFactor.times(20.5 * Math.exp(-clutter.distance)).times(depth);
  return heightM.lessThan(clutter.height).choose(lossDb.plus(OFFSET_DB), 0);
}

/**
 * A_ht + A_hr. The method is meant for paths far longer than d_k. On others, moving the ends to the clutter would take
 * the loss far below free space, so the net gain is held to what the two corrections themselves can give.
 */
export function clutterDb(
  { tx, rx }: Terminals,
  path: Geometry,
  frequencyGHz: number,
  txHeightM: number,
  rxHeightM: number,
): number {
  const lossDb = heightGainDb(tx, frequencyGHz, txHeightM) + heightGainDb(rx, frequencyGHz, rxHeightM);
  return Math.max(lossDb, 20 * Math.log10(path.directKm / path.slantKm) + 2 * OFFSET_DB);
}

/** The column form of {@link clutterDb}. */
export function clutterColumn(
  { tx, rx }: Terminals,
  path: Columns<Geometry>,
  frequencyGHz: Column,
  txHeightM: Column,
  rxHeightM: Column,
): Column {
  const lossDb = heightGainColumn(tx, frequencyGHz, txHeightM).plus(heightGainColumn(rx, frequencyGHz, rxHeightM));
  const shorteningDb = path.directKm.over(path.slantKm).log10().times(20);
  return lossDb.max(shorteningDb.plus(2 * OFFSET_DB));
}
