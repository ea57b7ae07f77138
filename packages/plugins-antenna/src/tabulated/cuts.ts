import type { Services, Subject } from '@guardband/core/plugin';

/** The gain relative to the peak at one angle. */
export interface Sample {
  readonly angleDeg: number;
  readonly levelDb: number;
  /** Where the user wrote it. */
  readonly subject: Subject;
}

/** A pattern as a workspace or a file gives it. */
export interface Cuts {
  /** The peak gain, if the source states one. */
  readonly gainDbi?: number;
  readonly horizontal?: readonly Sample[];
  /** Whether the source's format counts horizontal angles clockwise. */
  readonly clockwise?: boolean;
  /** By elevation, upwards from -90 to 90. */
  readonly vertical?: readonly Sample[];
  /** In place of `vertical`, a whole turn: 0 is the front horizon, 90 the zenith and 180 the back horizon. */
  readonly verticalTurn?: readonly Sample[];
  /** By the angle from the boresight, 0 to 180. */
  readonly spherical?: readonly Sample[];
  /** The cuts are slices of one measured pattern, so the level where they cross is in both. */
  readonly crossing?: boolean;
}

/** How a reader reports what is wrong. */
export type Reporter = Pick<Services, 'refuse' | 'warn'>;

/** What reading a pattern needs of the engine. */
export type ReaderServices = Reporter & Pick<Services, 'readText' | 'readCsv'>;

/** Measured patterns overshoot their nominal peak by this much. More is a mistake of sign or of reference. */
export const OVERSHOOT_DB = 0.5;
