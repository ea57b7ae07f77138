import type { Column, Columns } from './column.js';
import type { Draws } from './distribution.js';

/** One path, from a transmitter to a receiver. */
export interface Path {
  readonly frequencyMHz: number;
  /** Along the ground. */
  readonly distanceKm: number;
  /** In a straight line between the antennas. */
  readonly slantDistanceKm: number;
  /** Of the receiver as the transmitter sees it, upwards. */
  readonly elevationDeg: number;
  readonly txHeightM: number;
  readonly rxHeightM: number;
  /** 1 indoors, 0 outdoors. */
  readonly txIndoor: number;
  /** 1 indoors, 0 outdoors. */
  readonly rxIndoor: number;
  /** The mean wall loss of the indoor ends together. See {@link Propagation.walls}. */
  readonly wallLossDb: number;
  /** The standard deviation of that loss. */
  readonly wallLossSdDb: number;
}

/** What a model of kind `propagation` makes. Losses are positive. */
export interface Propagation<Draw extends string = string> {
  /**
   * The random numbers that the model needs for each path. The engine draws them, so the loss is a pure function. A
   * system may correlate the `normal` ones between paths, and takes every draw at its median for a median loss.
   */
  readonly draws?: Draws<Draw>;
  /**
   * Set by a model that applies the path's wall loss itself, with its spread or only its mean. Otherwise the engine
   * adds both.
   */
  readonly walls?: 'spread' | 'mean';
  /** The simple form. Both arguments are reused between calls, so do not keep them. */
  lossDb(path: Path, draws: Readonly<Record<Draw, number>>): number;
  /** The column form, for speed. Only the fields that it reads are computed. */
  lossColumn?(path: Columns<Path>, draws: Readonly<Record<Draw, Column>>): Column;
}
