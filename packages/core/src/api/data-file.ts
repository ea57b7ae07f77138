/** A file that a workspace names, as a model receives it for a parameter marked `"file": true`. */
export interface DataFile {
  /** Its path from the workspace's folder, for messages. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A column that {@link Services.readCsv} looks for. */
export interface CsvColumn {
  /** Headers that name it, in any letter case and with or without a unit. The first is used in messages. */
  readonly names: readonly string[];
  /** The unit to convert numbers to; `''` for a plain number. Without it the column is text. */
  readonly unit?: string;
  readonly optional?: boolean;
}

/** One row of a CSV file: numbers and text by the keys asked for, `undefined` for an absent optional cell. */
export interface CsvRow<Key extends string> {
  readonly line: number;
  readonly cells: { readonly [K in Key]: number | string | undefined };
}
