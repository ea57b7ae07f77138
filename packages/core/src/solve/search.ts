/**
 * Finds where an estimate meets a target. Every trial uses the same draws, so the estimate is a steady function of the
 * input and not a noisy one. The interval is the stretch of inputs whose own 95 % interval holds the target.
 */

/** An estimate at one value of the input. */
export interface Trial {
  readonly at: number;
  readonly value: number;
  readonly interval: readonly [low: number, high: number];
}

/** What to search. */
export interface Quest {
  readonly from: number;
  readonly to: number;
  readonly target: number;
  /** The input takes only whole numbers. */
  readonly whole: boolean;
  tryAt(values: readonly number[]): Promise<Trial[]>;
}

/** Where the target is met. */
export interface Crossing {
  readonly value: number;
  readonly interval: readonly [low: number, high: number];
  /** Whether the estimate is below the target for inputs below `value`, or above it. */
  readonly metFor: 'below' | 'above';
  /** The interval is cut short by an end of the range. */
  readonly cut: boolean;
  /** The estimate clearly crosses the target more than once. */
  readonly several: boolean;
}

type Bracket = readonly [Trial, Trial];

/** One of a trial's three figures: the estimate, or an end of its interval. */
type Figure = (trial: Trial) => number;
const FIGURES: readonly Figure[] = [({ value }) => value, ({ interval }) => interval[0], ({ interval }) => interval[1]];

const FIRST_STEPS = 8;
const LATER_STEPS = 4;
/** A bracket is narrow enough at this share of the interval or, where the estimate jumps, of the answer's size. */
const OF_INTERVAL = 0.05;
const OF_ANSWER = 1e-7;

/** Even steps, or even ratios where the ends are decades apart. */
function between(low: number, high: number, steps: number, whole: boolean): number[] {
  const at = (share: number): number =>
    low > 0 && high > 100 * low ? low * (high / low) ** share : low + (high - low) * share;
  return Array.from({ length: steps - 1 }, (_, i) => at((i + 1) / steps))
    .map((value) => (whole ? Math.round(value) : Number(value.toPrecision(13))))
    .filter((value) => value > low && value < high);
}

function bracketsOf(trials: readonly Trial[], figure: Figure, target: number): Bracket[] {
  return trials
    .slice(1)
    .flatMap((next, i) => (figure(trials[i]!) > target === figure(next) > target ? [] : [[trials[i]!, next] as const]));
}

/** The estimate's first crossing, and the crossings of its interval's ends that enclose it. */
function bracketsAbout(trials: readonly Trial[], target: number): (Bracket | undefined)[] {
  const [middle] = bracketsOf(trials, FIGURES[0]!, target);
  if (!middle) return [];
  const rising = middle[0].value <= target;
  const [before, after] = rising ? [FIGURES[2]!, FIGURES[1]!] : [FIGURES[1]!, FIGURES[2]!];
  return [
    middle,
    bracketsOf(trials, before, target).find(([left]) => left.at <= middle[0].at),
    bracketsOf(trials, after, target).find(([left]) => left.at >= middle[0].at),
  ];
}

function interpolate([left, right]: Bracket, figure: Figure, target: number): number {
  return left.at + ((right.at - left.at) * (target - figure(left))) / (figure(right) - figure(left));
}

function crossingOf(trials: readonly Trial[], { target, whole }: Quest): Crossing | undefined {
  const [middle, before, after] = bracketsAbout(trials, target);
  if (!middle) return undefined;
  const rising = middle[0].value <= target;
  // Of two whole numbers, the answer is the one that still meets the target.
  const root = (bracket: Bracket, figure: Figure): number =>
    whole ? bracket[rising ? 0 : 1].at : interpolate(bracket, figure, target);
  // Within the answer's own bracket the estimate may jump anywhere, so the interval holds all of it.
  const end = (bracket: Bracket, side: 0 | 1, figure: Figure): number =>
    !whole && bracket[0] === middle[0] ? bracket[side].at : root(bracket, figure);
  const sides = trials.flatMap(({ interval: [low, high] }) => (low > target ? [1] : high < target ? [-1] : []));
  return {
    value: root(middle, FIGURES[0]!),
    interval: [
      before ? end(before, 0, FIGURES[rising ? 2 : 1]!) : trials[0]!.at,
      after ? end(after, 1, FIGURES[rising ? 1 : 2]!) : trials.at(-1)!.at,
    ],
    metFor: rising ? 'below' : 'above',
    cut: !before || !after,
    several: sides.filter((side, i) => i > 0 && side !== sides[i - 1]).length > 1,
  };
}

/** Gives every trial made, by rising input, and the crossing if the range holds one. */
export async function search(quest: Quest): Promise<{ trials: Trial[]; crossing: Crossing | undefined }> {
  const { target, whole } = quest;
  const [low, high] = [Math.min(quest.from, quest.to), Math.max(quest.from, quest.to)];
  let trials: Trial[] = [];
  let next = [low, ...between(low, high, FIRST_STEPS, whole), high];
  let crossing: Crossing | undefined;
  while (next.length > 0) {
    trials = [...trials, ...(await quest.tryAt([...new Set(next)]))].sort((a, b) => a.at - b.at);
    crossing = crossingOf(trials, quest);
    if (!crossing) break;
    // An answer may be many decades smaller than the range, or 0.
    const size = Math.min(high - low, Math.max(Math.abs(crossing.value), OF_ANSWER * (high - low)));
    const enough = Math.max(OF_INTERVAL * (crossing.interval[1] - crossing.interval[0]), OF_ANSWER * size);
    next = bracketsAbout(trials, target).flatMap((bracket) =>
      bracket && (whole || bracket[1].at - bracket[0].at > enough)
        ? between(bracket[0].at, bracket[1].at, LATER_STEPS, whole)
        : [],
    );
  }
  return { trials, crossing };
}
