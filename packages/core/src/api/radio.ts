import type { Column } from './column.js';
import type { Scene, Term } from './scene.js';

/** A stretch of spectrum with sharp edges. */
export interface Band {
  readonly centreMHz: Column;
  readonly widthMHz: number;
}

/** Which of an array's patterns a signal sees. For any other antenna the two are the same. */
export type PatternChoice = 'beam' | 'element';

/** Lays a column of one side of a coupling out over all its transmitter-receiver pairs. */
export type Spread = (column: Column) => Column;

/** A part of an emission that falls in a victim's band, before the antenna. */
export interface EmittedPower {
  readonly powerMw: Column;
  /** `beam` if absent. */
  readonly pattern?: PatternChoice;
}

/** What transmitters send. Columns have one value a beam, or width 1. */
export interface Emission {
  /** Into the antenna; 0 while silent. */
  readonly powerMw: Column;
  /** How that power comes about, for `guardband explain`. */
  readonly terms?: readonly Term[];
  /** The carrier, with one value a station (not a beam), or width 1. */
  readonly frequencyMHz: Column;
  /** The band that the signal occupies. */
  readonly channel?: Band;
  /** The power that falls in `band`, whose centre is already laid out over the pairs. */
  inBand(band: Band, spread: Spread): readonly EmittedPower[];
}

/** What a transmitter is told. */
export interface TransmitterContext {
  readonly scene: Scene;
  /** How many such transmitters there are in an event. */
  readonly count: number;
  readonly frequencyMHz: Column;
  /** The victim's own transmitter is `wanted`. */
  readonly role: 'wanted' | 'interferer';
  /** Set when a list of sites gives each its power. */
  readonly powerDbm?: Column;
  /** The loss to its own receiver, both antennas included. It refuses a system that has no link. */
  linkLossDb(): Column;
}

/** What a model of kind `transmitter` makes: the power and spectrum of a generic system's station. */
export interface Transmitter {
  transmit(context: TransmitterContext): Emission;
}

/** The ratios by which a receiver may be judged. */
export type Criterion = 'C/I' | 'C/(N+I)' | '(N+I)/N' | 'I/N';

/** Thresholds in dB. */
export type Criteria = { readonly [C in Criterion]?: number };

/** The ways in which an interferer does harm. `all` is every one that the receiver models, together. */
export type Mechanism = 'unwanted' | 'blocking' | 'intermodulation' | 'overloading' | 'all';

/** An interfering signal as a receiver's filter meets it, laid out over the pairs. */
export interface Signal {
  readonly frequencyMHz: Column;
  readonly channel?: Band;
}

/** The whole signals of one group of interferers at the receivers' input: `count` for each receiver in turn. */
export interface Carriers {
  readonly count: number;
  readonly powerMw: Column;
  readonly frequencyMHz: Column;
}

/** How receivers take signals in. Columns have one value a beam, or width 1. An absent mechanism costs nothing. */
export interface Reception {
  readonly band: Band;
  readonly criteria: Criteria;
  /** In the band. */
  readonly noiseDbm?: Column;
  /** An event whose wanted signal is no higher does not count. */
  readonly sensitivityDbm?: number;
  /** The wanted signal is held to this level. */
  readonly maxWantedDbm?: number;
  /** The share of a signal's whole power that gets past the receiver's selectivity. */
  blocking?(signal: Signal, spread: Spread): Column;
  /** The pattern through which blocking signals arrive; `beam` if absent. */
  readonly blockingPattern?: PatternChoice;
  intermodulationMw?(carriers: readonly Carriers[]): Column;
  /** The margin over the overloading threshold; 0 or more is overloaded. */
  overloadingDb?(carriers: readonly Carriers[]): Column;
}

/** What a model of kind `receiver` makes: the band, selectivity and criteria of a generic system's station. */
export interface Receiver {
  /** Needed for a noise-limited coverage radius. */
  readonly sensitivityDbm?: number;
  receive(context: { readonly scene: Scene; readonly frequencyMHz: Column }): Reception;
}
