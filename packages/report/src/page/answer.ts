import type { CaseResult } from '@guardband/core';
import { extent, groupBy, highest } from '../lists.js';
import { caseName, type Layout, type Measure } from './measures.js';
import { axisName, capitalised, listed, percent, pointWords } from './words.js';

/** More variants than this are told by their lowest and highest. */
const MOST_LISTED = 4;

/** A case and its value of the measure. */
interface Known {
  readonly at: CaseResult;
  readonly value: number;
  readonly text: string;
}

const lowestOf = (known: readonly Known[]): Known => highest(known, ({ value }) => -value)!;
const highestOf = (known: readonly Known[]): Known => highest(known, ({ value }) => value)!;

function byVariant(known: readonly Known[]): string {
  const words = ({ at, text }: Known): string => `${text} with ${at.variant}`;
  if (known.length <= MOST_LISTED) return listed(known.map(words));
  return `from ${words(lowestOf(known))} to ${words(highestOf(known))}`;
}

/** The point of the sweep at which the variants lie farthest apart, if they differ at all. */
function widestGap({ axes }: Layout, known: readonly Known[]): string {
  const gapOf = (point: readonly Known[]): number => {
    const [low, high] = extent(point.map(({ value }) => value));
    return high - low;
  };
  const point = highest([...groupBy(known, ({ at }) => JSON.stringify(at.sweep)).values()], gapOf)!;
  return gapOf(point) > 0 ? ` The variants differ most at ${pointWords(axes, point[0]!.at)}: ${byVariant(point)}.` : '';
}

function acrossSweep(layout: Layout, known: readonly Known[]): string {
  const [low, high] = [lowestOf(known), highestOf(known)];
  if (low.value === high.value) return `is ${low.text} throughout the sweep`;
  const where = ({ at, text }: Known): string => `${text} (${caseName(layout, at)})`;
  return `ranges from ${where(low)} to ${where(high)} over the sweep of ${listed(layout.axes.map(axisName))}`;
}

/** What a measure comes to, in a sentence or two. Every figure in them is that of a case: none is interpolated. */
export function answerFor(measure: Measure, layout: Layout): string {
  const { quantity, victim, condition } = measure;
  const subject = `the ${quantity} ${condition ? `to ${victim} (${condition})` : `of ${victim}`}`;
  const known = layout.cases.flatMap((at): Known[] => {
    const estimate = measure.of(at);
    return estimate.value === null ? [] : [{ at, value: estimate.value, text: percent(estimate).value }];
  });
  if (known.length === 0) return `No event counts towards ${subject}, so it is unknown.`;
  const unknown = layout.cases.length - known.length;
  const rest = unknown > 0 ? ` It is unknown in ${unknown} of the ${layout.cases.length} cases.` : '';
  const say = (predicate: string): string => `${capitalised(subject)} ${predicate}.`;
  if (layout.axes.length > 0) return say(acrossSweep(layout, known)) + widestGap(layout, known) + rest;
  if (layout.variants.length > 1)
    return say(`${known.length > MOST_LISTED ? 'ranges' : 'is'} ${byVariant(known)}`) + rest;
  const { value, interval } = percent(measure.of(known[0]!.at));
  return say(`is ${value}${interval && `, with a 95\u00a0% interval of ${interval}\u00a0%`}`);
}
