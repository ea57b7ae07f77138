import type { Factory } from '../api/factory.js';
import { KINDS, type Kind } from '../api/manifest.js';
import type { ModelEntry } from '../study.js';

/** A model whose code is loaded. */
export interface LoadedModel<K extends Kind = Kind> {
  readonly entry: ModelEntry;
  readonly factory: Factory<K, unknown>;
}

/** Finds a loaded model by kind and id. */
export type ModelFinder = <K extends Kind>(kind: K, id: string) => LoadedModel<K>;

/** The container's token for each kind. The models of a kind are bound to it under their ids. */
export const KIND_TOKENS = Object.fromEntries(KINDS.map((kind) => [kind, Symbol(kind)])) as Record<Kind, symbol>;

export const MODEL_FINDER = Symbol('ModelFinder');
export const GRAPH = Symbol('Graph');
