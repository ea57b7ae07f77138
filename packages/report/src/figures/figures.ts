/** The version of the layout of `result.figures`. */
export const FIGURES_FORMAT = 1;

/** A line through points of rising `x`. A `null` is a gap. */
export type Trace = { readonly x: readonly number[]; readonly y: readonly (number | null)[] };

/** A signal's value at each of {@link Figures.percents}; `null` where it is infinite. */
export type Quantiles = readonly (number | null)[];

/** Stations of one kind in one event. */
export type MapGroup = {
  readonly name: string;
  readonly role: 'victim' | 'wanted' | 'interferer';
  /** How many are in use, which may be more than are listed. */
  readonly count: number;
  readonly xKm: readonly number[];
  readonly yKm: readonly number[];
  /** For each station, the azimuths of its active beams. Empty for an antenna that has no direction. */
  readonly beamsDeg: readonly (readonly number[])[];
};

/** Where everything stands in one event. The victim is the first group. */
export type EventMap = {
  readonly event: number;
  readonly groups: readonly MapGroup[];
  /** For a victim with one receiver: its gain in dBi against azimuth, as it is pointed in this event. */
  readonly lobe?: Trace;
};

/** An antenna's gain in dBi against the angle from its boresight. */
export type PatternCuts = {
  readonly system: string;
  readonly model: string;
  readonly cuts: readonly (Trace & { readonly label: string })[];
};

/** What one station of an interferer sends in one event, in dBm/MHz against frequency in MHz. */
export type EmissionTrace = Trace & {
  readonly name: string;
  readonly event: number;
  readonly resolutionMHz: number;
  readonly victimBandMHz: readonly [low: number, high: number];
  readonly inBandDbm: number | null;
};

/** Places in {@link Figures.quantiles}, by signal. */
export type SignalFigures = { readonly [signal: string]: number };

/** The figures of one victim, as places in the lists of {@link Figures}. */
export type VictimFigures = {
  readonly signals: SignalFigures;
  readonly maps: readonly number[];
  readonly patterns: readonly number[];
  readonly emissions: readonly number[];
  /** Which figures could not be made, and why. */
  readonly missing: readonly string[];
};

/** The figures of the case at `index` in the result. */
export type CaseFigures = {
  readonly index: number;
  readonly victims: { readonly [name: string]: VictimFigures };
  readonly systems: { readonly [name: string]: SignalFigures };
};

/** What `result.figures` holds. Cases that have equal figures share them. */
export type Figures = {
  readonly format: typeof FIGURES_FORMAT;
  readonly percents: readonly number[];
  readonly quantiles: readonly Quantiles[];
  readonly maps: readonly EventMap[];
  readonly patterns: readonly PatternCuts[];
  readonly emissions: readonly EmissionTrace[];
  readonly cases: readonly CaseFigures[];
};
