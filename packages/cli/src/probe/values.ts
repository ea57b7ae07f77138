/** Reads a flag that takes one quantity, a list or a range. */
import { InputError } from '@guardband/core';
import { parseQuantity } from '@guardband/core/internal';

/** An input of a model, and the flag that gives it. */
export interface Input {
  readonly field: string;
  readonly flag: string;
  readonly title: string;
  readonly unit: string;
  readonly min?: number;
  readonly max?: number;
  /** Whether it spans decades, so that a range is best divided by ratio. */
  readonly logarithmic?: boolean;
}

/** The values given for an input, in its unit. */
export interface Values extends Input {
  readonly listed: readonly number[];
  /** For a plot: the same, or many more if a range gave no step. */
  readonly plotted: readonly number[];
}

const MOST_POINTS = 10_000;
const MOST_ROUND_STEPS = 24;
const PLOT_STEPS = { even: 1440, byRatio: 300 };
/** Such as `0,30,60`, which no decimal comma explains. */
const TIGHT_LIST = /^[^\s,]+(,[^\s,]+){2,}$/;
const RANGE = /^(.+?)\s+to\s+(.+?)(?:\s+step\s+(.+))?$/i;

const tidy = (value: number): number => Number(value.toPrecision(12)) + 0;
const steps = (count: number): number[] => Array.from({ length: count + 1 }, (_, i) => i);

function stepped(from: number, to: number, step: number): number[] {
  if (step === 0 || (step < 0 && to > from)) throw new InputError({ message: 'The step never leads to the end.' });
  const stride = to < from ? -Math.abs(step) : step;
  const count = Math.floor((to - from) / stride + 1e-7);
  if (count >= MOST_POINTS) {
    throw new InputError({ message: `This is more than ${MOST_POINTS} values.`, hint: 'Use a larger step.' });
  }
  // The sum's rounding noise is relative to the stride, which shows where the range crosses zero.
  return steps(count).map((i) => (Math.abs(from / stride + i) < 1e-9 ? 0 : tidy(from + i * stride)));
}

/** 1, 2 and 5 times each power of ten, from below `low` to above `high`. */
function roundNumbers(low: number, high: number): number[] {
  const first = Math.floor(Math.log10(low));
  const powers = steps(Math.ceil(Math.log10(high)) - first);
  return powers.flatMap((i) => [1, 2, 5].map((digit) => Number(`${digit}e${first + i}`)));
}

/** Whether values between these ends are divided, and plotted, by ratio. */
export function byRatio({ logarithmic }: Input, low: number, high: number): boolean {
  return logarithmic === true && low > 0 && high >= 10 * low;
}

/** Round values for a table, and fine ones for a plot. */
function divided(input: Input, from: number, to: number): Pick<Values, 'listed' | 'plotted'> {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const withEnds = (values: number[]): number[] => {
    const all = [low, ...values.filter((value) => value > low && value < high), high];
    return from < to ? all : all.reverse();
  };
  if (byRatio(input, low, high)) {
    const fine = steps(PLOT_STEPS.byRatio).map((i) => low * (high / low) ** (i / PLOT_STEPS.byRatio));
    return { listed: withEnds(roundNumbers(low, high)), plotted: withEnds(fine) };
  }
  const least = (high - low) / MOST_ROUND_STEPS;
  const step =
    input.unit === 'deg' && least > 10 && least <= 15
      ? 15
      : roundNumbers(least, 2 * least).find((one) => one >= least)!;
  const fine = steps(PLOT_STEPS.even).map((i) => low + ((high - low) * i) / PLOT_STEPS.even);
  return { listed: withEnds(stepped(Math.floor(low / step) * step, high, step)), plotted: withEnds(fine) };
}

function readItem(input: Input, text: string): Pick<Values, 'listed' | 'plotted'> {
  const { unit, min = -1e15, max = 1e15 } = input;
  const quantity = (written: string): number => {
    const value = parseQuantity(written, unit);
    if (value >= min && value <= max) return value;
    throw new InputError({ message: `${written} is ${value < min ? `below ${min}` : `above ${max}`} ${unit}.` });
  };
  const [, first = text, last = first, step] = RANGE.exec(text) ?? [];
  const [from, to] = [quantity(first), quantity(last)];
  if (from !== to && step === undefined) return divided(input, from, to);
  const values = step === undefined ? [from] : stepped(from, to, parseQuantity(step, unit));
  return { listed: values, plotted: values };
}

/** Reads `A`, `A to B` or `A to B step C`, or several of those with commas between. */
function readValues(input: Input, text: string): Values {
  try {
    if (/\d,\d/.test(text) && !TIGHT_LIST.test(text)) {
      throw new InputError({ message: 'A comma between digits could be a decimal comma, or separate two values.' });
    }
    const items = text.split(',').map((item) => readItem(input, item.trim()));
    return {
      ...input,
      listed: items.flatMap(({ listed }) => listed),
      plotted: items.flatMap(({ plotted }) => plotted),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const forms = `Write one value, "A, B, C", "A to B" or "A to B step C", each with its unit and a decimal point.`;
    const single = !/,|\bto\b/i.test(text);
    throw new InputError(
      error.problems.map(({ message, hint }) => ({
        file: `--${input.flag}`,
        message,
        hint: single && !/\d\D+\d/.test(text) ? hint : forms,
      })),
    );
  }
}

/** The values of the inputs whose flags are given. */
export function readInputs(given: readonly (Input & { readonly text: string | undefined })[]): Values[] {
  const inputs = given.flatMap(({ text, ...input }) => (text === undefined ? [] : readValues(input, text)));
  const count = inputs.reduce((product, { listed }) => product * listed.length, 1);
  if (count <= MOST_POINTS) return inputs;
  throw new InputError({ message: `The inputs make ${count} combinations, and the limit is ${MOST_POINTS}.` });
}

/** Every combination of the inputs' values, the last input fastest. */
export function combinations(inputs: readonly Values[]): Record<string, number>[] {
  return inputs.reduce<Record<string, number>[]>(
    (points, { field, listed }) => points.flatMap((point) => listed.map((value) => ({ ...point, [field]: value }))),
    [{}],
  );
}
