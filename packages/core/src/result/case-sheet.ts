/** Asks for all the sums that one case's result needs, and says how to read the result from them. */
import type { Findings, Histogram, Reading } from '../api/metric.js';
import type { Draft } from '../engine/sources.js';
import type { LaidOutVictim } from '../engine/victims.js';
import type { Warning } from '../errors.js';
import type { ModelUse } from '../models/model-use.js';
import { locate, type StudyCase } from '../study.js';
import type { Book } from '../tally/book.js';
import { tallyInterferers } from './interferers.js';
import { tallyMetric } from './metrics.js';
import { tallyDifferences, tallyProbabilities } from './probabilities.js';
import { mapValues, readEach } from './readings.js';
import type { CaseResult, SystemResult, VictimResult } from './result.js';

/** What is tallied of one system. */
interface SystemSheet<Result> {
  readonly histograms: { readonly [signal: string]: Reading<Histogram> };
  readonly result: Reading<Result>;
  readonly warnings: Reading<Warning[]>;
}

/** What is tallied of one case. */
export interface CaseSheet extends Pick<SystemSheet<CaseResult>, 'result' | 'warnings'> {
  readonly victims: Record<string, SystemSheet<VictimResult>>;
  readonly systems: Record<string, SystemSheet<SystemResult>>;
}

/** The first variant at the same point of the sweep. */
export interface Baseline {
  readonly variant: string;
  readonly victims: readonly LaidOutVictim[];
}

function systemSheet(
  { setting }: Draft,
  use: ModelUse,
  { signals = {}, estimates, warnings }: Findings,
): SystemSheet<SystemResult> {
  const where = locate(setting, use.choice.path);
  return {
    histograms: signals,
    result: () =>
      use.attempt(() => ({
        signals: mapValues(signals, (read) => read().statistics()),
        ...(estimates ? { estimates: readEach(estimates)() } : {}),
      })),
    warnings: () => use.attempt(() => warnings?.() ?? []).map((warning) => ({ ...warning, ...where })),
  };
}

function victimSheet(book: Book, draft: Draft, laidOut: LaidOutVictim, baseline?: Baseline): SystemSheet<VictimResult> {
  const { name, victim, verdict, use } = laidOut;
  const { columns, severityDb } = verdict;
  const levels = mapValues(verdict.signals, ({ unit, value }) => book.histogram(value, { unit, where: victim.active }));
  const eligible = book.total(columns.eligible.sum(columns.receivers));
  const probability = tallyProbabilities(book, verdict);
  const other = baseline?.victims.find((one) => one.name === name)?.verdict;
  const difference = other && tallyDifferences(book, verdict, other);
  const interferers = tallyInterferers(book, laidOut);
  const worstEvent = book.peakEvent(columns.eligible.choose(severityDb, -Infinity).largest(columns.receivers));
  const findings = victim.findings?.(book, columns) ?? {};
  const sheet = systemSheet(draft, use, { ...findings, signals: { ...levels, ...findings.signals } });
  const metrics = draft.scenario.metrics.map((choice, i, all) => {
    const key = all.findIndex(({ model }) => model === choice.model) === i ? choice.model : `${choice.model} #${i + 1}`;
    return [key, tallyMetric(book, draft.workshop.make(choice, draft.setting), columns)] as const;
  });
  const noEvents: Warning = {
    code: 'no-eligible-events',
    ...locate(draft.setting, use.choice.path),
    message: `No event of ${name} has a wanted signal above its sensitivity, so its probability is undefined.`,
    hint: 'Check the power, the distance and the sensitivity of its own link.',
  };
  return {
    histograms: sheet.histograms,
    warnings: () => [...(eligible() === 0 ? [noEvents] : []), ...sheet.warnings()],
    result: () => ({
      events: book.events,
      eligible: eligible(),
      criteria: victim.reception.criteria,
      probability: probability(),
      ...(difference ? { difference: { from: baseline.variant, probability: difference() } } : {}),
      ...sheet.result(),
      interferers: interferers.map((read) => read()),
      worstEvent: worstEvent(),
      ...(metrics.length > 0 ? { metrics: readEach(Object.fromEntries(metrics))() } : {}),
    }),
  };
}

/** A system that interferes in several entries reports once for each entry's name. */
function interfererSheets(book: Book, draft: Draft, victims: readonly LaidOutVictim[]): CaseSheet['systems'] {
  const sheets = new Map<string, SystemSheet<SystemResult>>();
  for (const { name, from, interferer } of victims.flatMap(({ couplings }) => couplings)) {
    if (sheets.has(name) || !interferer.findings) continue;
    const { use } = draft.workshop.make(draft.scenario.systems[from]!, draft.setting);
    const findings = book.inNameOf(use, () => interferer.findings!(book));
    if (Object.keys(findings).length > 0) sheets.set(name, systemSheet(draft, use, findings));
  }
  return Object.fromEntries(sheets);
}

export function caseSheet(
  book: Book,
  draft: Draft,
  { variant, sweep }: StudyCase,
  laidOut: readonly LaidOutVictim[],
  baseline?: Baseline,
): CaseSheet {
  const victims = Object.fromEntries(
    laidOut.map((one) => [one.name, book.inNameOf(one.use, () => victimSheet(book, draft, one, baseline))]),
  );
  const systems = interfererSheets(book, draft, laidOut);
  return {
    victims,
    systems,
    warnings: () => [...Object.values(victims), ...Object.values(systems)].flatMap(({ warnings }) => warnings()),
    result: () => ({
      variant,
      sweep,
      victims: mapValues(victims, ({ result }) => result()),
      ...(Object.keys(systems).length > 0 ? { systems: mapValues(systems, ({ result }) => result()) } : {}),
    }),
  };
}
