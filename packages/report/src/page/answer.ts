import type { CaseResult } from '@guardband/core';
import { extent, highest } from '../lists.js';
import { byPoint, caseName, type Layout, type Measure } from './measures.js';
import { axisName, capitalised, listed, percent, pointWords } from './words.js';

/** More variants than this are told by their lowest and highest. */
const MOST_LISTED = 4;

/** A case and its value of the measure. */
interface Known {
  readonly at: CaseResult;
  readonly value: number;
  readonly text: string;
}

function knownIn(cases: readonly CaseResult[], measure: Measure): Known[] {
  return cases.flatMap((at) => {
    const estimate = measure.of(at);
    return estimate.value === null ? [] : [{ at, value: estimate.value, text: percent(estimate).value }];
  });
}

const lowestOf = (known: readonly Known[]): Known => highest(known, ({ value }) => -value)!;
const highestOf = (known: readonly Known[]): Known => highest(known, ({ value }) => value)!;

function byVariant(known: readonly Known[]): string {
  const words = ({ at, text }: Known): string => `${text} with ${at.variant}`;
  if (known.length <= MOST_LISTED) return listed(known.map(words));
  return `from ${words(lowestOf(known))} to ${words(highestOf(known))}`;
}

/** The cases at the point of the sweep where the variants lie farthest apart, if they differ at all. */
function widestGap(known: readonly Known[]): Known[] | undefined {
  const gapOf = (point: readonly Known[]): number => highestOf(point).value - lowestOf(point).value;
  const points = byPoint(known, ({ at }) => at).filter((point) => gapOf(point) > 0);
  return highest(points, gapOf);
}

function acrossVariants({ axes }: Layout, known: readonly Known[]): string {
  const point = widestGap(known);
  return point ? ` The variants differ most at ${pointWords(axes, point[0]!.at)}: ${byVariant(point)}.` : '';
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
  const known = knownIn(layout.cases, measure);
  if (known.length === 0) return `No event counts towards ${subject}, so it is unknown.`;
  const unknown = layout.cases.length - known.length;
  const rest = unknown > 0 ? ` It is unknown in ${unknown} of the ${layout.cases.length} cases.` : '';
  const say = (predicate: string): string => `${capitalised(subject)} ${predicate}.`;
  if (layout.axes.length > 0) return say(acrossSweep(layout, known)) + acrossVariants(layout, known) + rest;
  if (layout.variants.length > 1)
    return say(`${known.length > MOST_LISTED ? 'ranges' : 'is'} ${byVariant(known)}`) + rest;
  const { value, interval } = percent(measure.of(known[0]!.at));
  return say(`is ${value}${interval && `, with a 95\u00a0% interval of ${interval}\u00a0%`}`);
}

/**
 * The case that shows the answer best. Where the variants differ most, it is the one farthest from the first. If they
 * do not differ, it is the case nearest the middle of the measure's range, or the higher of two such.
 */
export function tellingCase(measure: Measure, cases: readonly CaseResult[]): CaseResult | undefined {
  const known = knownIn(cases, measure);
  const point = widestGap(known);
  if (point) return highest(point, ({ value }) => Math.abs(value - point[0]!.value))!.at;
  const [low, high] = extent(known.map(({ value }) => value));
  const falling = known.toSorted((a, b) => b.value - a.value);
  return highest(falling, ({ value }) => Math.min(value - low, high - value))?.at;
}
