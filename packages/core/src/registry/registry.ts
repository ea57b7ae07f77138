import type { Kind } from '../api/manifest.js';
import { InputError } from '../errors.js';
import type { ModelEntry } from '../study.js';
import { quote, suggest } from '../wording.js';

/** The models at hand, by kind and id. It holds manifests only; no plugin's code has run. */
export class Registry {
  /** In the order in which their packages list them. */
  readonly models: readonly ModelEntry[];
  readonly #byName = new Map<string, ModelEntry>();

  /** Refuses two models of one kind with the same id. */
  constructor(models: readonly ModelEntry[]) {
    this.models = models;
    for (const entry of models) {
      const { kind, id } = entry.manifest;
      const other = this.find(kind, id);
      if (other) {
        throw new InputError({
          message: `The plugin ${entry.package.name} offers the ${kind} model "${id}", which ${other.package.name} already has.`,
          hint: 'Give one of them another id, or leave one plugin out.',
        });
      }
      this.#byName.set(`${kind} ${id}`, entry);
    }
  }

  /** The models of one kind. */
  ofKind(kind: Kind): ModelEntry[] {
    return this.models.filter(({ manifest }) => manifest.kind === kind);
  }

  /** The model of this kind and id, if there is one. */
  find(kind: Kind, id: string): ModelEntry | undefined {
    return this.#byName.get(`${kind} ${id}`);
  }

  /** The model of this kind and id, or an {@link InputError} with the nearest one. */
  get(kind: Kind, id: string): ModelEntry {
    const entry = this.find(kind, id);
    if (entry) return entry;
    const ids = this.ofKind(kind).map(({ manifest }) => manifest.id);
    throw new InputError({
      message: `Unknown ${kind} model ${quote(id)}.`,
      hint: `${suggest(id, ids)} A model of another package needs that under "plugins", or its folder after --plugin.`,
    });
  }
}
