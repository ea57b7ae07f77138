import type { Json } from './metric.js';

/** The version of the interfaces that a plugin is written against. */
export const PLUGIN_API_VERSION = 1;

/** The kinds of model that a plugin can offer. */
export const KINDS = ['antenna', 'propagation', 'transmitter', 'receiver', 'placement', 'system', 'metric'] as const;

/** A kind of model. */
export type Kind = (typeof KINDS)[number];

/** JSON Schema (draft 7), with the keywords that Guardband adds. Bounds and defaults are numbers in `unit`. */
export interface ParameterSchema {
  /** On a number: users write it with any unit of this kind, and the model receives it in this one. */
  readonly unit?: string;
  /** On a number: users may write a distribution, and the model receives a {@link Distribution}. */
  readonly random?: boolean;
  /** On a string: it names a file, and the model receives a {@link DataFile}. */
  readonly file?: boolean;
  /** Users choose a model of this kind here, and the model receives a {@link ModelChoice}. */
  readonly kind?: Kind;
  /** Beside `kind`: the model meant when users name none. */
  readonly defaultModel?: string;
  /** Beside `kind`: users may give one model or a list, and the model always receives a list. */
  readonly stack?: boolean;
  /** Beside `kind`: keys that every model in this place takes besides its own. */
  readonly properties?: { readonly [name: string]: ParameterSchema };
  readonly description?: string;
  readonly [keyword: string]: unknown;
}

/** A figure from outside the model's code, to which `guardband plugins test` holds it. */
export interface ReferenceRow {
  /** Where the figure comes from. */
  readonly source: string;
  /** As in a workspace. */
  readonly parameters?: { readonly [name: string]: Json };
  /** Fields of {@link GainInput} or {@link LossInput}, the levels of a {@link VictimEvent}, or a placement's draws. */
  readonly inputs: { readonly [name: string]: Json };
  /** The gain, the loss, the metric's value, or the placed transmitter's distance in km. */
  readonly expected: number;
  readonly tolerance: number;
}

/** What a manifest says of one model. */
export interface ModelManifest {
  readonly kind: Kind;
  readonly id: string;
  readonly title: string;
  readonly description?: string;
  /** The document that it implements, with edition and clause. */
  readonly source: string;
  /** The module whose default export is the model's factory, relative to the file that holds this entry. */
  readonly module: string;
  readonly parameters: ParameterSchema;
  /** Lowest and highest value, by field of {@link Path} or {@link Direction}; `null` for no limit. */
  readonly valid?: { readonly [field: string]: readonly [min: number | null, max: number | null] };
  /** For propagation: the loss adds to that of a path model, as clutter does, and cannot stand alone. */
  readonly additive?: boolean;
  /** Parameters as in a workspace, shown in the help and tried by `guardband plugins test`. */
  readonly examples?: readonly { readonly [name: string]: Json }[];
  readonly reference?: readonly ReferenceRow[];
}

/** The file that a plugin's `package.json` names under `guardband`. */
export interface PluginManifest {
  readonly format: 1;
  readonly apiVersion: number;
  /** Each model in full, or the path of a JSON file that holds it. */
  readonly models: readonly (ModelManifest | string)[];
}

/** A model that a workspace chose, checked and with its quantities converted. `Shared` are the keys of its place. */
export type ModelChoice<K extends Kind = Kind, Shared = unknown> = Shared & {
  readonly kind: K;
  readonly model: string;
  /** Its dotted path in the workspace. */
  readonly path: string;
  readonly parameters: { readonly [name: string]: unknown };
};

/** A parameter of the schema `guardband:propagation`. Each model applies from `range[0]` km up to `range[1]`. */
export type PropagationChoice = readonly ModelChoice<
  'propagation',
  { readonly range?: readonly [fromKm: number, toKm?: number] }
>[];
