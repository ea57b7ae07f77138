import type { Antenna } from './antenna.js';
import type { Table } from './column.js';
import type { CsvColumn, CsvRow, DataFile } from './data-file.js';
import type { Kind, ModelChoice, ModelManifest, PropagationChoice } from './manifest.js';
import type { Metric } from './metric.js';
import type { Placement } from './placement.js';
import type { Propagation } from './propagation.js';
import type { Receiver, Transmitter } from './radio.js';
import type { CurveInput, EmissionFloor, EmissionMaskInput, Selectivity, Spectrum, SpectrumInput } from './spectrum.js';
import type { ReadyAntenna, ReadyPlacement, ReadyPropagation, System } from './system.js';

/** The interface of each kind of model. */
export interface Models {
  antenna: Antenna;
  propagation: Propagation;
  transmitter: Transmitter;
  receiver: Receiver;
  placement: Placement;
  system: System;
  metric: Metric;
}

/** What a message is about. Without any of these it is about the model as a whole. */
export interface Subject {
  /** A dotted path below the model's own. */
  readonly parameter?: string;
  /** A data file, and perhaps a line of it. */
  readonly file?: DataFile;
  readonly line?: number;
  /** How to mend it. */
  readonly hint?: string;
}

/** What the engine hands to a factory. All of it may also be used later, while the model describes its columns. */
export interface Services {
  /** Stops the run for bad input. The user sees file, line and path. */
  refuse(message: string, subject?: Subject): never;
  /** Reports input that is legal and probably wrong. Users silence it by its code. */
  warn(code: string, message: string, subject?: Subject): void;
  /** Narrows the manifest's valid range, for a model whose range depends on its parameters. */
  limit(valid: NonNullable<ModelManifest['valid']>): void;

  /** The text of a file in UTF-8, UTF-16 or Windows-1252, with `\n` line ends. */
  readText(file: DataFile): string;
  /** The rows of a CSV file, however a spreadsheet saved it. */
  readCsv<Key extends string>(file: DataFile, columns: { readonly [K in Key]: CsvColumn }): CsvRow<Key>[];

  antenna(choice: ModelChoice<'antenna'>): ReadyAntenna;
  propagation(choice: PropagationChoice): ReadyPropagation;
  placement(choice: ModelChoice<'placement'>): ReadyPlacement;
  transmitter(choice: ModelChoice<'transmitter'>): Transmitter;
  receiver(choice: ModelChoice<'receiver'>): Receiver;

  /** The spectrum that these parameters describe. `parameter` names the object that holds them, if not the model. */
  spectrum(input: SpectrumInput, parameter?: string): Spectrum;
  /** The selectivity of an ACS in dB, which acts on the part of a signal that lies outside the receiver's band. */
  adjacentSelectivity(acsDb: number, parameter: string): Selectivity;
  /** The selectivity of a mask in `unit` (dB if absent) whose levels, raised by `offsetDb`, are attenuations. */
  maskSelectivity(mask: CurveInput, parameter: string, offsetDb?: number, unit?: 'dB' | 'dBm'): Selectivity;
  /** A parameter of the schema `guardband:emissionFloor`. */
  emissionFloor(floor: EmissionMaskInput, parameter: string): EmissionFloor;
  /** A curve's one level, or its levels against offset in MHz. */
  curve(curve: CurveInput, parameter: string, unit: 'dB' | 'dBm'): number | Table;
}

/** The default export of a model's module. `Parameters` are those of its manifest, with defaults filled in. */
export type Factory<K extends Kind, Parameters = never> = (parameters: Parameters, services: Services) => Models[K];
