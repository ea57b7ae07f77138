import { listOf, spanText } from '../wording.js';
import { anyValueOf, extremesOf, isNumeric, spanOf, withValue, type Knob } from './knobs.js';
import { pick, randomOf } from './random.js';
import { shown } from './report.js';
import type { Subject } from './subject.js';
import type { Trials } from './trials.js';

const MIXTURES = { full: 24, quick: 3 };
/** How many knobs a mixture turns, on average. */
const TURNED = 4;

const nameOf = ({ path }: Knob): string => path.join('.');

function noteOpenEnd({ unchecked }: Subject, knob: Knob): void {
  const { schema } = knob;
  const ends = [schema.minimum ?? schema.exclusiveMinimum, schema.maximum ?? schema.exclusiveMaximum];
  if (!isNumeric(schema) || !ends.includes(undefined)) return;
  unchecked.add(`${nameOf(knob)} outside ${spanText(...spanOf(knob), schema.unit ?? '')}: it lacks a bound.`);
}

/** Takes one parameter to its extremes, and says whether any was accepted. `starts` are its knob in each example. */
async function turn(subject: Subject, trials: Trials, starts: readonly Knob[]): Promise<boolean> {
  const knob = starts[0]!;
  const values = extremesOf(knob);
  const refused: string[] = [];
  for (const value of values) {
    // A value may clash with one example and suit the next.
    let accepted = false;
    for (const { start, path } of starts) {
      accepted ||= !(await trials.attempt(withValue(start, path, value), `${nameOf(knob)} ${shown(value)}`));
    }
    if (!accepted) refused.push(shown(value));
  }
  if (refused.length === values.length) return false;
  if (refused.length > 0) subject.unchecked.add(`${nameOf(knob)} at ${listOf(refused, 'and')}, which it refused.`);
  noteOpenEnd(subject, knob);
  return true;
}

/** Takes each parameter to its extremes in turn, and gives the knobs that can be turned. */
async function turnEach(subject: Subject, trials: Trials, knobs: readonly Knob[]): Promise<Knob[]> {
  const alike = new Map<string, Knob[]>();
  for (const knob of knobs) {
    const key = JSON.stringify([knob.path, knob.schema]);
    alike.set(key, [...(alike.get(key) ?? []), knob]);
  }
  const turning: Knob[] = [];
  const stuck = new Set<string>();
  for (const starts of alike.values()) {
    if (await turn(subject, trials, starts)) turning.push(...starts);
    else stuck.add(nameOf(starts[0]!));
  }
  if (stuck.size > 0) {
    subject.unchecked.add(`${listOf([...stuck], 'and')}: every extreme was refused beside the examples' other values.`);
  }
  return turning;
}

/** Tries the range of the parameters: one at a time unless `quick`, then several at once. */
export async function roam(subject: Subject, trials: Trials, knobs: readonly Knob[], quick: boolean): Promise<void> {
  if (quick) subject.unchecked.add('Each parameter at its extremes, which a quick test leaves out.');
  const turning = quick ? knobs : await turnEach(subject, trials, knobs);
  const random = randomOf(subject.seed, 'mixtures');
  for (let i = 0; i < MIXTURES[quick ? 'quick' : 'full'] && turning.length > 0; i++) {
    const { start } = pick(random, turning);
    const own = turning.filter((knob) => knob.start === start);
    const turned = own.filter(() => random() < TURNED / own.length);
    const mixture = turned.reduce((all, knob) => withValue(all, knob.path, anyValueOf(knob, random)), start);
    await trials.attempt(mixture, `mixture ${i}`);
  }
}
