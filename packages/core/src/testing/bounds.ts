import type { ModelChoice } from '../api/manifest.js';
import { InputError } from '../errors.js';
import { unknownFields } from '../registry/check-manifest.js';
import type { Schema } from '../registry/schema.js';
import { counted } from '../wording.js';
import { checkModel } from '../workspace/check-model.js';
import { withValue, type Knob } from './knobs.js';
import { failed, passed, skipped, type Verdict } from './report.js';
import { benchOf } from './row-rigs.js';
import { chosen, type Parameters, type Subject } from './subject.js';

/** The nearest values that each bound shuts out. */
function valuesOutside({ type, minimum, maximum, exclusiveMinimum, exclusiveMaximum }: Schema): number[] {
  const past = (bound: number | undefined, side: number): number | undefined =>
    bound === undefined ? undefined : bound + side * (type === 'integer' ? 1 : 1e-6 * (Math.abs(bound) || 1));
  return [past(minimum, -1), exclusiveMinimum, past(maximum, 1), exclusiveMaximum].filter(
    (value) => value !== undefined,
  );
}

/** Why a workspace could not choose the model with these parameters, if it could not. */
export function refusalOf(subject: Subject, parameters: Parameters): InputError | undefined {
  try {
    checkModel(subject.registry, subject.entry.manifest.kind, chosen(subject, parameters), subject.read);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A limit that the factory sets on a field that does not exist would never be watched. */
async function strayLimit(subject: Subject, parameters: Parameters): Promise<string | undefined> {
  try {
    const { choice, workshop, setting } = await benchOf(subject, parameters);
    const { use } = workshop.make([choice].flat()[0] as ModelChoice, setting);
    const [problem] = unknownFields({ kind: subject.entry.manifest.kind, valid: use.valid });
    return problem && `services.limit: ${problem.message} ${problem.hint}`;
  } catch {
    // The other checks report a model that cannot be made.
    return undefined;
  }
}

/** Writes a value just outside each bound, as a user might, and expects it to be refused. */
export async function checkBounds(
  subject: Subject,
  examples: readonly Parameters[],
  knobs: readonly Knob[],
): Promise<Verdict> {
  const tried = new Set<string>();
  for (const { path, schema, start } of knobs) {
    for (const value of valuesOutside(schema)) {
      const text = `${value} ${schema.unit ?? ''}`.trim();
      const input = `${path.join('.')}: "${text}"`;
      if (tried.has(input)) continue;
      const problems = refusalOf(subject, withValue(start, path, text))?.problems ?? [];
      if (problems.length === 0) {
        return failed(
          `${input} is outside its bounds, but is accepted.\nGive it "type": "number", and no other form that takes this.`,
        );
      }
      if (problems.some((problem) => problem.path?.endsWith(path.join('.')))) tried.add(input);
    }
  }
  for (const example of examples) {
    const stray = await strayLimit(subject, example);
    if (stray) return failed(stray);
  }
  return tried.size > 0
    ? passed(`${counted(tried.size, 'value')} just outside a bound, all refused.`)
    : skipped('No parameter has a bound.');
}
