import type { GainInput } from '@guardband/core/plugin';

/** An antenna's gains in dBi, such as a probe from `probeAntenna`. */
export type Gains = (inputs: readonly GainInput[]) => number[];

/** The turn round an antenna that is looked at. */
export interface Cut {
  /** How many panels the antenna has. */
  readonly sectors: number;
  /** The elevation of the turn, and of the partner; 0 if absent. */
  readonly elevationDeg?: number;
  /** Needed only by an antenna that reads it. */
  readonly frequencyMHz?: number;
}

/** The gains at these azimuths, with the partner at one of its own. */
export function gainsAround(
  gains: Gains,
  cut: Cut,
  azimuthsDeg: readonly number[],
  partnerAzimuthDeg: number,
): number[] {
  const { elevationDeg = 0, frequencyMHz } = cut;
  const partnerElevationDeg = elevationDeg;
  return gains(
    azimuthsDeg.map((azimuthDeg) => ({
      azimuthDeg,
      elevationDeg,
      frequencyMHz,
      partnerAzimuthDeg,
      partnerElevationDeg,
    })),
  );
}

/** The middles of equal steps across a span. */
export function midpoints(startDeg: number, spanDeg: number, steps: number): number[] {
  return Array.from({ length: steps }, (_, step) => startDeg + ((step + 0.5) * spanDeg) / steps);
}
