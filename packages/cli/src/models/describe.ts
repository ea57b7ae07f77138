/** What `plugins show` and the model reference say of a model, before it is laid out. */
import type { ModelEntry } from '@guardband/core';
import type { ModelManifest } from '@guardband/core/plugin';
import { boundsText, describeParameters, flowYaml, type Parameter } from './parameters.js';

export interface Description {
  readonly description: string;
  /** Such as `frequency 30 to 3000 MHz`; empty if the model states no limit. */
  readonly valid: string;
  readonly parameters: readonly Parameter[];
  /** Each on one line, as a workspace writes it. */
  readonly examples: readonly string[];
}

const UNITS: Readonly<Record<string, string>> = { MHz: 'MHz', Km: 'km', M: 'm', Deg: 'deg', Db: 'dB' };
const ADDITIVE = 'It adds to the loss of a path model, and cannot stand alone.';

function validText({ valid = {} }: ModelManifest): string {
  const limits = Object.entries(valid).flatMap(([field, [min, max]]) => {
    if (min === null && max === null) return [];
    const [, stem = field, suffix = ''] = /^(.+?)(MHz|Km|Deg|Db|M)$/.exec(field) ?? [];
    const name = stem.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    return `${name} ${boundsText({ minimum: min ?? undefined, maximum: max ?? undefined, unit: UNITS[suffix] })}`;
  });
  return limits.join('; ');
}

export function describeModel({ manifest }: ModelEntry): Description {
  const { id, description, additive, parameters, examples = [] } = manifest;
  return {
    description: [description, additive && ADDITIVE].filter(Boolean).join(' '),
    valid: validText(manifest),
    parameters: describeParameters(parameters),
    examples: examples.map((example) => flowYaml({ model: id, ...example })),
  };
}
