import type { Column } from './column.js';
import type { DataFile } from './data-file.js';
import type { Band, Signal } from './radio.js';

/** A parameter of the schema `guardband:emissionMask`. */
export interface EmissionMaskInput {
  readonly referenceBandwidth?: number;
  readonly symmetric?: boolean;
  readonly points?: readonly (readonly [offsetMHz: number, level: number, referenceBandwidthMHz?: number])[];
  readonly file?: DataFile;
}

/** A parameter of the schema `guardband:curveDb` or `guardband:curveDbm`: a level against frequency offset. */
export type CurveInput =
  | number
  | {
      readonly symmetric?: boolean;
      readonly points?: readonly (readonly [offsetMHz: number, level: number])[];
      readonly file?: DataFile;
    };

/** How a transmitter's power is spread over frequency. */
export interface Spectrum {
  /** The band that a carrier on this frequency occupies. */
  channel(frequencyMHz: Column): Band;
  /** The share of the carrier's power that falls in `band`. It refuses offsets that a mask does not cover. */
  share(frequencyMHz: Column, band: Band): Column;
  /** The part of that share which lies outside the carrier's own channel. */
  leakage(frequencyMHz: Column, band: Band): Column;
}

/** An absolute level against offset. */
export interface EmissionFloor {
  /** The mW that fall in `band`, for a carrier on this frequency. */
  power(frequencyMHz: Column, band: Band): Column;
}

/** How a receiver rejects signals outside its band. */
export interface Selectivity {
  /** The share of the signal's whole power that gets through to a receiver of this band. */
  share(signal: Signal, band: Band): Column;
}

/** The parameters that describe a spectrum: a mask, or a bandwidth with an optional ACLR. */
export interface SpectrumInput {
  readonly emissionMask?: EmissionMaskInput;
  /** In MHz. */
  readonly bandwidth?: number;
  /** In dB. */
  readonly aclr?: number;
}
