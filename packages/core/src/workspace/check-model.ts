import type { Kind, ModelChoice, PropagationChoice } from '../api/manifest.js';
import type { Warning } from '../errors.js';
import type { Registry } from '../registry/registry.js';
import type { ModelEntry } from '../study.js';
import { Findings } from './findings.js';
import { PROPAGATION } from './format.js';
import { Reader } from './reader.js';
import { StudyFiles, type ReadFile } from './study-files.js';
import { treeOf } from './tree.js';

/** One model, checked outside a workspace. */
export interface CheckedModel<K extends Kind> {
  /** Its path is the name of its kind. */
  readonly choice: K extends 'propagation' ? PropagationChoice : ModelChoice<K>;
  /** The models that it uses, nested ones included. */
  readonly models: readonly ModelEntry[];
  readonly warnings: readonly Warning[];
}

function noFiles(): never {
  throw new Error('no files are at hand');
}

/** Checks one model as a workspace writes it, such as `{ model: 'omni', gain: '9 dBi' }`. Throws an {@link InputError}. */
export function checkModel<K extends Kind>(
  registry: Registry,
  kind: K,
  value: unknown,
  read: ReadFile = noFiles,
): CheckedModel<K> {
  const reader = new Reader(registry, new StudyFiles(read), new Findings());
  const schema =
    kind === 'propagation' ? PROPAGATION : { kind, defaultModel: registry.find(kind, 'generic')?.manifest.id };
  const choice = reader.read({ tree: treeOf(value, {}), schema, path: kind }) as CheckedModel<K>['choice'];
  reader.findings.throwIfAny();
  return { choice, models: [...reader.models], warnings: [...reader.findings.warnings, ...reader.files.warnings] };
}
