/** A constant or a law to draw from, spelt as in a workspace, with plain numbers in the input's unit. */
export type Distribution =
  | number
  | { readonly uniform: readonly [min: number, max: number] }
  /** `from + shift`, then equal steps. Without a shift the last value is `to`. */
  | {
      readonly discrete: { readonly from: number; readonly to: number; readonly step: number; readonly shift?: number };
    }
  /** Each listed value is as likely as the others. */
  | { readonly choice: readonly number[] }
  /** `min` and `max` truncate the law; they do not pile values on the bounds. */
  | { readonly gaussian: { readonly mean: number; readonly sd: number; readonly min?: number; readonly max?: number } }
  /** `sd` is the standard deviation of the untruncated result, not the scale. */
  | { readonly rayleigh: { readonly min: number; readonly sd: number; readonly max?: number } }
  /** `sigma` is the standard deviation of the natural logarithm. */
  | { readonly logNormal: { readonly median: number; readonly sigma: number; readonly max?: number } }
  /** The distance from the centre of a point that is uniform over a disc of this radius. */
  | { readonly polarDistance: number }
  /** An elevation that is uniform over solid angle, up to this many degrees either way. */
  | { readonly polarAngle: number }
  /** Straight lines between points whose probability rises from 0 to 1. */
  | { readonly cdf: readonly (readonly [value: number, cumulative: number])[] }
  /** Only the listed values, each with its cumulative probability. */
  | { readonly stair: readonly (readonly [value: number, cumulative: number])[] };

/** The random numbers that a model needs, by name. `uniform` lies strictly between 0 and 1; `normal` is standard. */
export type Draws<Name extends string = string> = { readonly [N in Name]: Distribution | 'uniform' | 'normal' };
