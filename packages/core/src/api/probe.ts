/** Where to evaluate an antenna that faces east. */
export interface GainInput {
  /** Anticlockwise from where the antenna faces. */
  readonly azimuthDeg: number;
  /** Upwards from the horizontal; 0 if absent. */
  readonly elevationDeg?: number;
  /** The antenna's mechanical tilt, negative for a downtilt; 0 if absent. */
  readonly tiltDeg?: number;
  /** Of the partner, in the same frame as the direction; 0 if absent. */
  readonly partnerAzimuthDeg?: number;
  /** 0 if absent. */
  readonly partnerElevationDeg?: number;
  /** Needed only by a model that reads it. */
  readonly frequencyMHz?: number;
}

/** Where to evaluate a propagation model. */
export interface LossInput {
  readonly frequencyMHz: number;
  readonly distanceKm: number;
  readonly txHeightM: number;
  readonly rxHeightM: number;
  /** 1 for an end that is indoors, with no wall loss of its own; 0 if absent. */
  readonly txIndoor?: number;
  /** 0 if absent. */
  readonly rxIndoor?: number;
  /** Values for the model's draws, by name. The others are at their medians. */
  readonly draws?: { readonly [name: string]: number };
}
