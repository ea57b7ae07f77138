import type { GainInput, LossInput } from '@guardband/core';

/** One row of a reference file. Asking for a column that is absent, or a number that is not one, throws. */
export interface Row {
  text(column: string): string;
  number(column: string): number;
  /** The text of another file, by its path from this file's folder. */
  read(path: string): string;
}

interface Expectation {
  /** `invalid` means that the parameters or the input must be refused. */
  readonly expected: number | 'invalid';
  /** The largest error allowed, in the suite's unit. */
  readonly tolerance: number;
  /** Names the check in messages, when a row gives several. */
  readonly label?: string;
}

interface Probed extends Expectation {
  /** Files that the model's parameters name, by name. Any other is read from the reference file's folder. */
  readonly files?: { readonly [name: string]: string };
}

/** A model as a workspace writes it, such as `{ model: 'omni', gain: '9 dBi' }`. */
export type ModelValue = { readonly model: string; readonly [parameter: string]: unknown };

/** What a row asks. A model is probed in both its forms, and each must give the expected value. */
export type Check =
  | (Probed & { readonly antenna: ModelValue; readonly input: GainInput })
  | (Probed & { readonly propagation: ModelValue | readonly ModelValue[]; readonly input: LossInput })
  /** For what no probe shows, such as a table of constants or an intermediate quantity. */
  | (Expectation & { readonly actual: number });

/** A reference file, and how its rows test a model. */
export interface Suite {
  /** The CSV file's path in the reference folder. */
  readonly file: string;
  /** The file is not CSV. It counts as one row without columns, and `check` reads it. */
  readonly whole?: boolean;
  /** Further CSV files or folders there that the rows draw on, such as `p452-18/profiles`. */
  readonly uses?: readonly string[];
  /** The model's id. */
  readonly model: string;
  /** The document and its edition, such as `ITU-R P.2108-1 §3.1`. */
  readonly edition: string;
  /** Who made the values, for the validation page. */
  readonly source: string;
  /** Of errors and tolerances; `dB` if absent. With `%` they are relative to the expected value. */
  readonly unit?: string;
  check(row: Row): Check | readonly Check[];
}
