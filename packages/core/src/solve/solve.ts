import type { Outcome } from '../engine/plan.js';
import { InputError, type Warning } from '../errors.js';
import { Registry } from '../registry/registry.js';
import type { CaseResult, VictimResult } from '../result/result.js';
import type { Study, SweepValue } from '../study.js';
import { withUnit } from '../units/quantity.js';
import { counted } from '../wording.js';
import { reloadStudy } from '../workspace/load.js';
import { figureOf, pick, type FigureChoice } from './figure.js';
import { search, type Crossing, type Trial } from './search.js';

/** What to solve for. */
export interface Question extends FigureChoice {
  /** The dotted path of a numeric input. If it is swept, that axis leaves the sweep. */
  readonly path: string;
  /** The ends of the range, written as in a workspace. */
  readonly from: string | number;
  readonly to: string | number;
  /** A fraction. */
  readonly target: number;
  /** Without it, every victim that the input bears on. */
  readonly victim?: string;
}

/** The answer for one victim in one case. */
export interface Solution {
  readonly variant: string;
  /** The point on the other axes. */
  readonly sweep: CaseResult['sweep'];
  readonly victim: string;
  /** The path of the figure in a victim's result. */
  readonly figure: readonly string[];
  /** `null`, as are the next two, when the range does not bracket the target. */
  readonly value: number | null;
  /** The inputs at which the figure cannot be told from the target, at 95 %. */
  readonly interval: Crossing['interval'] | null;
  /** On which side of `value` the figure is below the target. */
  readonly metFor: Crossing['metFor'] | null;
  readonly unit: string;
  /** The figure at both ends of the range. */
  readonly ends: readonly [Trial, Trial];
}

/** The answers for every case of a study. */
export interface Solutions {
  readonly path: string;
  readonly target: number;
  readonly events: number;
  readonly seed: number;
  readonly solutions: readonly Solution[];
  readonly warnings: readonly Warning[];
}

type Run = (study: Study) => Promise<Pick<Outcome, 'cases' | 'warnings'>>;

/** A study with the input as an axis over the two ends, and the way to make it again for other values. */
class Inquiry {
  readonly ends: Study;
  readonly unit: string;
  readonly range: readonly [number, number];
  readonly whole: boolean;
  readonly #registry: Registry;

  constructor(
    study: Study,
    readonly question: Question,
  ) {
    const { path, from, to } = question;
    this.#registry = new Registry(study.models);
    this.ends = reloadStudy(study.source, this.#registry, {
      sweep: { ...study.source.overrides.sweep, [path]: [from, to] },
    });
    const { unit, values } = this.ends.axes.find((axis) => axis.path === path)!;
    const [first, last] = values;
    if (typeof first !== 'number' || typeof last !== 'number')
      throw new InputError({ path, message: 'Only a number can be solved for.' });
    if (first === last) throw new InputError({ path, message: 'The range starts and ends at the same value.' });
    this.unit = unit;
    this.range = [first, last];
    this.whole = Number.isInteger(first) && Number.isInteger(last) && !this.#accepts(Math.min(first, last) + 0.5);
  }

  /** One variant at one point of the other axes, with these values of the input. */
  at({ variant, sweep }: Pick<CaseResult, 'variant' | 'sweep'>, values: readonly number[]): Study {
    const { axes, cases, source } = this.ends;
    const written = (value: SweepValue, unit: string): SweepValue =>
      unit === '' ? value : withUnit(value as number, unit);
    const points = axes.map(({ path, unit }) => {
      const here = path === this.question.path ? values : [sweep[path]!];
      return [path, here.map((value) => written(value, unit))] as const;
    });
    const several = cases.some((other) => other.variant !== variant);
    return reloadStudy(source, this.#registry, { sweep: Object.fromEntries(points), ...(several ? { variant } : {}) });
  }

  #accepts(value: number): boolean {
    try {
      return !!this.at(this.ends.cases[0]!, [value]);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  }
}

function trialOf(found: CaseResult, victim: string, { question, unit }: Inquiry): Trial {
  const at = found.sweep[question.path] as number;
  const [, { value, interval }] = figureOf(pick('victim', found.victims, victim)[1], question);
  if (value !== null && interval) return { at, value, interval };
  throw new InputError({
    path: question.path,
    message: `At ${withUnit(at, unit)}, too few events of ${victim} count to give a figure.`,
    hint: 'Narrow the range, or run more events.',
  });
}

/** A victim that the input leaves untouched is not asked about, unless all are. */
function victimsOf(ends: readonly CaseResult[], { victim }: Question): string[] {
  const [first, last] = ends.map(({ victims }) => victims) as [CaseResult['victims'], CaseResult['victims']];
  if (victim !== undefined) return [pick('victim', first, victim)[0]];
  const telling = (name: string, of: typeof first): string =>
    JSON.stringify([of[name]!.signals, of[name]!.probability, of[name]!.estimates]);
  const touched = Object.keys(first).filter((name) => telling(name, first) !== telling(name, last));
  return touched.length > 0 ? touched : Object.keys(first);
}

function doubtsAbout({ cut, several }: Crossing, path: string): Warning[] {
  const cutShort = {
    code: 'interval-cut',
    message: 'The interval reaches an end of the range, and may go beyond it.',
    hint: 'Widen the range, or run more events.',
  };
  const again = {
    code: 'several-solutions',
    message: 'The target is crossed more than once; this is the lowest crossing.',
    hint: 'Narrow the range to the one you mean.',
  };
  return [...(cut ? [cutShort] : []), ...(several ? [again] : [])].map((warning) => ({ ...warning, path }));
}

/** With fewer harmed events than this at the target, single events decide where it is crossed. */
const FEWEST_HARMED = 10;

function doubtsAboutEvents({ events, eligible }: VictimResult, { path, target }: Question): Warning[] {
  const harmed = target * eligible;
  if (harmed >= FEWEST_HARMED) return [];
  const needed = Math.ceil((events * FEWEST_HARMED) / harmed);
  const message = `At the target, only about ${Number(harmed.toPrecision(2))} events are harmed: too few to find it.`;
  return [{ code: 'too-few-events', path, message, hint: `Run at least ${counted(needed, 'event')}.` }];
}

/** Finds the value of an input at which a figure meets a target, in every case. `run` runs a study. */
export async function solveWith(study: Study, question: Question, run: Run): Promise<Solutions> {
  const { path, target } = question;
  if (!(target > 0 && target < 1)) throw new InputError({ message: 'The target must lie between 0 and 100 %.' });
  const inquiry = new Inquiry(study, question);
  const { unit, whole, range } = inquiry;
  const warnings = new Map<string, Warning>();
  const hear = (found: readonly Warning[]): void => {
    for (const warning of found.filter(({ code }) => !study.silence.includes(code)))
      warnings.set(`${warning.code} ${warning.path}`, warning);
  };
  const casesOf = async (trial: Study): Promise<readonly CaseResult[]> => {
    const outcome = await run(trial);
    hear(outcome.warnings);
    return outcome.cases;
  };

  const solutions: Solution[] = [];
  for (const line of inquiry.ends.cases.filter(({ sweep }) => sweep[path] === range[0])) {
    const ends = await casesOf(inquiry.at(line, range));
    for (const victim of victimsOf(ends, question)) {
      const tryAt = async (values: readonly number[]): Promise<Trial[]> => {
        const inner = values.filter((value) => !range.includes(value));
        const cases = [
          ...(inner.length < values.length ? ends : []),
          ...(inner.length > 0 ? await casesOf(inquiry.at(line, inner)) : []),
        ];
        return cases.map((found) => trialOf(found, victim, inquiry));
      };
      const { trials, crossing } = await search({ from: range[0], to: range[1], target, whole, tryAt });
      if (crossing) hear(doubtsAbout(crossing, path));
      const found = ends[0]!.victims[victim]!;
      const [figure] = figureOf(found, question);
      if (figure[0] === 'probability') hear(doubtsAboutEvents(found, question));
      solutions.push({
        variant: line.variant,
        sweep: Object.fromEntries(Object.entries(line.sweep).filter(([axis]) => axis !== path)),
        victim,
        figure,
        value: crossing?.value ?? null,
        interval: crossing?.interval ?? null,
        metFor: crossing?.metFor ?? null,
        unit,
        ends: [trials[0]!, trials.at(-1)!],
      });
    }
  }
  return { path, target, events: study.events, seed: study.seed, solutions, warnings: [...warnings.values()] };
}
