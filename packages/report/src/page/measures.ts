import type { Axis, CaseResult, Criterion, Estimate, Mechanism, Result, VictimResult } from '@guardband/core';
import { distinct, groupBy, own } from '../lists.js';
import { estimateWords, harmWords, pointWords } from './words.js';

const UNKNOWN: Estimate = { value: null, interval: null };

/** A figure that the cases estimate for one victim: a probability of interference, or one of its system's own. */
export interface Measure {
  readonly victim: string;
  /** `probability of interference`, or such as `throughput loss`. */
  readonly quantity: string;
  /** For a probability. */
  readonly criterion?: Criterion;
  /** For a probability, such as `C/I below 21 dB`. */
  readonly condition?: string;
  /** Those that are worth telling apart, `all` first. */
  readonly mechanisms: readonly Mechanism[];
  of(at: CaseResult, mechanism?: Mechanism): Estimate;
}

/** With one mechanism, `all` says the same again. */
export function toldApart(mechanisms: readonly Mechanism[]): Mechanism[] {
  const single = mechanisms.filter((mechanism) => mechanism !== 'all');
  return single.length > 1 ? ['all', ...single] : ['all'];
}

function measuresOfVictim(victim: string, results: readonly VictimResult[]): Measure[] {
  const keys = <K extends string>(pick: (of: VictimResult) => object | undefined): K[] =>
    distinct(results.flatMap((of) => Object.keys(pick(of) ?? {}))) as K[];
  const probabilities = keys<Criterion>(({ probability }) => probability).map((criterion): Measure => {
    const thresholds = distinct(results.flatMap(({ criteria }) => criteria[criterion] ?? []));
    return {
      victim,
      quantity: 'probability of interference',
      criterion,
      condition: harmWords(criterion, thresholds.length === 1 ? thresholds[0] : undefined),
      mechanisms: toldApart(keys<Mechanism>(({ probability }) => probability[criterion])),
      of: (at, mechanism = 'all') => own(at.victims, victim)?.probability[criterion]?.[mechanism] ?? UNKNOWN,
    };
  });
  const estimates = keys(({ estimates }) => estimates).map((name): Measure => {
    return {
      victim,
      quantity: estimateWords(name),
      mechanisms: ['all'],
      of: (at) => own(own(at.victims, victim)?.estimates, name) ?? UNKNOWN,
    };
  });
  return [...probabilities, ...estimates];
}

/** Every measure of every victim, its first criterion first. */
export function measuresOf({ cases }: Result): Measure[] {
  return distinct(cases.flatMap(({ victims }) => Object.keys(victims))).flatMap((name) =>
    measuresOfVictim(
      name,
      cases.flatMap(({ victims }) => own(victims, name) ?? []),
    ),
  );
}

/** The first criterion of each victim, and the first figure of its system's own. */
export function headlines(measures: readonly Measure[]): Measure[] {
  const groups = groupBy(measures, ({ victim, criterion }) => `${Boolean(criterion)} ${victim}`);
  return [...groups.values()].map(([first]) => first!);
}

/** The items at each point of the sweep, which differ only in their variant. */
export function byPoint<T>(items: readonly T[], caseOf: (item: T) => CaseResult): T[][] {
  return [...groupBy(items, (item) => JSON.stringify(caseOf(item).sweep)).values()];
}

/** The ways in which a result's cases differ. */
export interface Layout {
  readonly cases: readonly CaseResult[];
  readonly variants: readonly string[];
  /** Those with more than one value. */
  readonly axes: readonly Axis[];
}

export function layoutOf({ cases, study }: Result): Layout {
  return {
    cases,
    variants: distinct(cases.map(({ variant }) => variant)),
    axes: study.axes.filter(({ values }) => values.length > 1),
  };
}

/** What tells a case from the others, such as `omni, 30 dBm`. */
export function caseName({ variants, axes }: Layout, of: CaseResult): string {
  return [variants.length > 1 ? of.variant : '', pointWords(axes, of)].filter(Boolean).join(', ');
}
