import type { Column, Operand } from './column.js';

/**
 * A point or a step on the flat plane, x east and y north, in both its forms. Only the form that is read is computed.
 */
export interface Position {
  readonly xKm: Column;
  readonly yKm: Column;
  readonly distanceKm: Column;
  /** Anticlockwise from east, in any turn. */
  readonly azimuthDeg: Column;
}

/** A direction in the frame of the ground. */
export interface Heading {
  /** Anticlockwise from east, in any turn. */
  readonly azimuthDeg: Column;
  /** Upwards from the horizontal. */
  readonly elevationDeg: Column;
}

/** How an antenna is turned. Its elevation is a mechanical tilt, negative for a downtilt. */
export interface Pointing extends Heading {
  /** Where a beam is switched or steered to. */
  readonly partner?: Heading;
}

/** The one home of positions and angles. */
export interface Geometry {
  cartesian(xKm: Operand, yKm: Operand): Position;
  polar(distanceKm: Operand, azimuthDeg: Operand): Position;
  add(start: Position, step: Position): Position;
  /** The step that leads from `start` to `end`. */
  between(start: Position, end: Position): Position;
  /** The direction of the far end of `step`, which is `riseM` higher. */
  heading(step: Position, riseM: Operand): Heading;
  /** The opposite direction. */
  reverse(heading: Heading): Heading;
}
