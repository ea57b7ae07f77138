import type { Column, Columns } from './column.js';

/**
 * Where an antenna is asked for its gain, in its own frame: pointing, mechanical tilt and the choice of panel are
 * already applied. The partner is the other end of the station's own link, or wherever its beam is aimed. Reading a
 * partner field for a station that has none stops the run with a message.
 */
export interface Direction {
  readonly frequencyMHz: number;
  /** Anticlockwise from the boresight, -180 to 180. */
  readonly azimuthDeg: number;
  /** Upwards, -90 to 90. */
  readonly elevationDeg: number;
  /** From the boresight, 0 to 180. */
  readonly offAxisDeg: number;
  /** The direction's unit vector, across the panel. */
  readonly left: number;
  /** The direction's unit vector, up the panel. */
  readonly up: number;
  readonly partnerAzimuthDeg: number;
  readonly partnerElevationDeg: number;
  readonly partnerLeft: number;
  readonly partnerUp: number;
}

/** A gain in every direction. */
export interface Pattern {
  /** The simple form. `direction` is reused between calls, so do not keep it. */
  gainDbi(direction: Direction): number;
  /** The column form, for speed. Only the fields that it reads are computed. */
  gainColumn?(direction: Columns<Direction>): Column;
}

/** What a model of kind `antenna` makes. */
export interface Antenna extends Pattern {
  /** The highest gain. A noise-limited coverage radius needs it. */
  readonly peakGainDbi?: number;
  /**
   * The antenna is this many panels at equal steps in azimuth, the first facing the station's azimuth. The one that
   * covers the partner is on, and directions are given in its frame.
   */
  readonly panels?: number;
  /** For an array: the pattern of one element, which is what it shows outside its own channel. */
  readonly element?: Pattern;
  /** For an array: how many elements share the conducted power. */
  readonly elements?: number;
}
