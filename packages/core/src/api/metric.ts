import type { Column } from './column.js';
import type { Mechanism } from './radio.js';

/** A value that a result can hold. */
export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

/** An estimate and its 95 % interval; both `null` when no event bears on it. */
export type Estimate = {
  readonly value: number | null;
  readonly interval: readonly [low: number, high: number] | null;
};

/** How a quantity is distributed. Values of minus infinity (no signal) are left out of mean, sd and min. */
export type Statistics = {
  readonly unit: string;
  readonly mean: number | null;
  readonly sd: number | null;
  readonly min: number | null;
  readonly max: number | null;
  /** By percentage. `null` where the value is infinite. */
  readonly percentiles: { readonly [percent: string]: number | null };
  /** How many values were infinite, as a level is when every interferer is silent. Absent when none was. */
  readonly infinite?: number;
};

/** Gives a figure of the run once its events are in. It may be called only while results are being read. */
export type Reading<T> = () => T;

/** The counted values of a column. */
export interface Histogram {
  readonly count: number;
  /** The value that this share of the values does not exceed; NaN when there are none. */
  quantile(share: number): number;
  statistics(): Statistics;
}

/** How {@link Tally.histogram} counts. */
export interface HistogramOptions {
  readonly unit: string;
  /** 0.1 if absent, which suits decibels. */
  readonly binWidth?: number;
  /** Only values for which this holds are counted. */
  readonly where?: Column;
}

/** Asks for sums over all events. They merge exactly, so they do not depend on threads or machines. */
export interface Tally {
  /** The sum over all events and slots. */
  total(column: Column): Reading<number>;
  /** The total of one column over that of another, each of width 1, with events as the independent samples. */
  ratio(numerator: Column, denominator: Column): Reading<Estimate>;
  /** As {@link Tally.ratio}, for a count and the count that it is part of. Its interval stays sound at 0 and 1. */
  share(part: Column, whole: Column): Reading<Estimate>;
  histogram(column: Column, options: HistogramOptions): Reading<Histogram>;
}

/** What a system adds to the result. */
export interface Findings {
  /** Distributions, by name. */
  readonly signals?: { readonly [name: string]: Reading<Histogram> };
  /** Single figures, as fractions, by name. */
  readonly estimates?: { readonly [name: string]: Reading<Estimate> };
  /** Warnings that only the run's figures can show. */
  readonly warnings?: Reading<readonly { readonly code: string; readonly message: string }[]>;
}

/** What happens at a victim's receivers. Columns have width `receivers`, or 1. */
export interface VictimColumns {
  readonly receivers: number;
  /** Absent without a wanted signal. */
  readonly wantedDbm?: Column;
  readonly noiseDbm?: Column;
  /** For each mechanism that the victim models. */
  readonly interferenceMw: { readonly [M in Exclude<Mechanism, 'overloading'>]?: Column } & { readonly all: Column };
  /** Whether the receiver counts towards the probability. */
  readonly eligible: Column;
}

/** One receiver in one event, as the simple form of a metric sees it. Reading an absent level stops the run. */
export interface VictimEvent {
  readonly wantedDbm: number;
  readonly noiseDbm: number;
  /** All mechanisms together. */
  readonly interferenceDbm: number;
}

/** What a model of kind `metric` makes: results of its own for every victim. It gives one of the two forms. */
export interface Metric {
  /** Of the simple form's value. */
  readonly unit?: string;
  /** The resolution of the simple form's percentiles; 0.1 if absent. */
  readonly binWidth?: number;
  /** The simple form: a number for each eligible event, whose statistics are reported. */
  value?(event: VictimEvent): number;
  /** The column form: asks for any sums, and says how to read a result from them. */
  measure?(victim: VictimColumns, tally: Tally): Reading<Json>;
}
