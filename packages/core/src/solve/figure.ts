import type { Estimate } from '../api/metric.js';
import { InputError } from '../errors.js';
import type { VictimResult } from '../result/result.js';

/** Which of a victim's figures is held to the target. Without any, its first criterion with all mechanisms. */
export interface FigureChoice {
  readonly criterion?: string;
  readonly mechanism?: string;
  /** One of the victim's `estimates`, such as a network's throughput loss, in place of a probability. */
  readonly estimate?: string;
}

/** The entry of this name, or the first without a name. */
export function pick<T>(what: string, from: { readonly [name: string]: T | undefined }, name?: string): [string, T] {
  const entries = Object.entries(from).filter((entry): entry is [string, T] => entry[1] !== undefined);
  const found = entries.find(([key]) => key === (name ?? key));
  if (found) return found;
  throw new InputError({
    message: `There is no ${what}${name === undefined ? '' : ` "${name}"`} to solve for.`,
    hint: entries.length > 0 ? `Choose from: ${entries.map(([key]) => key).join(', ')}.` : undefined,
  });
}

/** The chosen figure, and its path in a victim's result. */
export function figureOf({ probability, estimates = {} }: VictimResult, choice: FigureChoice): [string[], Estimate] {
  const forProbability = choice.criterion !== undefined || choice.mechanism !== undefined;
  if (forProbability && choice.estimate !== undefined) {
    throw new InputError({ message: 'Solve for an estimate or for a criterion, not for both.' });
  }
  if (choice.estimate !== undefined || (!forProbability && Object.keys(probability).length === 0)) {
    const [name, estimate] = pick('estimate', estimates, choice.estimate);
    return [['estimates', name], estimate];
  }
  const [criterion, mechanisms] = pick('criterion', probability, choice.criterion);
  const [mechanism, estimate] = pick<Estimate>('mechanism', mechanisms, choice.mechanism ?? 'all');
  return [['probability', criterion, mechanism], estimate];
}
