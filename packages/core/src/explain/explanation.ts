import type { Criteria, Criterion, Mechanism } from '../api/radio.js';
import type { Term } from '../api/scene.js';

/** A level in dBm and the lines that add up to it. Minus infinity stands for no power, and is `null` in JSON. */
export interface Budget {
  readonly terms: readonly { readonly label: string; readonly unit: Term['unit']; readonly value: number }[];
  /** As the run has it, not as the sum of the terms. */
  readonly totalDbm: number;
}

/** What one interfering transmitter, or one beam of it, delivers. */
export interface Contribution {
  /** Counted from 0 within its interference entry. */
  readonly station: number;
  readonly beam: number;
  /** Its site's name, if it has one. */
  readonly site?: string;
  readonly xKm: number;
  readonly yKm: number;
  readonly heightM: number;
  readonly distanceKm: number;
  readonly frequencyMHz: number;
  readonly unwanted: Budget;
  readonly blocking?: Budget;
}

/** One receiver in one event, term by term. */
export interface Explanation {
  readonly victim: string;
  /** Counted from 0. */
  readonly event: number;
  /** Counted from 0, of the victim's `receivers`. */
  readonly receiver: number;
  readonly receivers: number;
  readonly frequencyMHz: number;
  readonly noiseDbm?: number;
  readonly wanted?: Budget & { readonly distanceKm?: number };
  /** For each interference entry, the strongest transmitter first. */
  readonly interferers: readonly { readonly name: string; readonly transmitters: readonly Contribution[] }[];
  /** The values that the run counted, by the names that they have in the result. */
  readonly signals: { readonly [name: string]: { readonly unit: string; readonly value: number } };
  readonly eligible: boolean;
  readonly criteria: Criteria;
  readonly harmed: { readonly [C in Criterion]?: { readonly [M in Mechanism]?: boolean } };
}
