import { listOf, spanText } from '../wording.js';
import { anyValueOf, extremesOf, isNumeric, spanOf, withValue, type Knob } from './knobs.js';
import { pick, randomOf } from './random.js';
import { shown } from './report.js';
import type { Subject } from './subject.js';
import type { Trials } from './trials.js';

const MIXTURES = 24;
/** How many knobs a mixture turns, on average. */
const TURNED = 4;

function noteOpenEnds({ unchecked }: Subject, knobs: readonly Knob[]): void {
  const open = knobs.filter(({ schema }) => {
    const ends = [schema.minimum ?? schema.exclusiveMinimum, schema.maximum ?? schema.exclusiveMaximum];
    return isNumeric(schema) && ends.includes(undefined);
  });
  for (const knob of open) {
    unchecked.add(
      `${knob.path.join('.')} outside ${spanText(...spanOf(knob), knob.schema.unit ?? '')}: it lacks a bound.`,
    );
  }
}

/** Takes each parameter to its extremes, and then turns several at once. `knobs` are those of all examples. */
export async function roam(subject: Subject, trials: Trials, knobs: readonly Knob[]): Promise<void> {
  const alike = new Map<string, Knob[]>();
  for (const knob of knobs) {
    const key = JSON.stringify([knob.path, knob.schema]);
    alike.set(key, [...(alike.get(key) ?? []), knob]);
  }
  const turning: Knob[] = [];
  const refused: string[] = [];
  for (const [key, starts] of alike) {
    for (const value of extremesOf(starts[0]!)) {
      // A value may suit one example and clash with another.
      let suited: Knob | undefined;
      for (const knob of starts) {
        if (await trials.attempt(withValue(knob.start, knob.path, value), key + shown(value))) continue;
        suited = knob;
        break;
      }
      if (!suited) refused.push(`${starts[0]!.path.join('.')}: ${shown(value)}`);
      else if (!turning.includes(suited))
        turning.push(suited, ...starts.filter((other) => other !== suited && !turning.includes(other)));
    }
  }
  noteOpenEnds(
    subject,
    [...alike.values()].map(([first]) => first!),
  );
  if (refused.length > 0)
    subject.unchecked.add(`${listOf(refused, 'and')}, refused beside the examples' other values.`);

  const random = randomOf(subject.seed, 'mixtures');
  for (let i = 0; i < MIXTURES && turning.length > 0; i++) {
    const { start } = pick(random, turning);
    const own = turning.filter((knob) => knob.start === start);
    const turned = own.filter(() => random() < TURNED / own.length);
    const mixture = turned.reduce((all, knob) => withValue(all, knob.path, anyValueOf(knob, random)), start);
    await trials.attempt(mixture, `mixture ${i}`);
  }
}
