import type { Outcome, Plan } from '../engine/plan.js';
import { GuardbandError } from '../errors.js';
import type { Executor } from './executor.js';
import { eventsIn, summaryOf, type Harvest, type Ledger } from './ledger.js';
import { capWarning, eventsNeeded, nextRound, tooLoose, type Precision } from './precision.js';

/** How far a run has come. */
export interface Progress {
  /** Done so far, for each case. */
  readonly events: number;
  /** With a precision to reach, this is a forecast. */
  readonly totalEvents: number;
  /** Absent until the pace is known. */
  readonly secondsLeft?: number;
}

/** What a run is to achieve. */
export interface Goal {
  /** With a precision to reach, the least number. */
  readonly events: number;
  readonly precision?: Precision;
}

/** What a {@link Conductor} works with. */
export interface ConductorOptions {
  readonly executor: Executor;
  readonly ledger: Ledger;
  readonly signal?: AbortSignal;
  /** Called after every delivery. If it throws, the run fails. */
  readonly onProgress?: (progress: Progress) => void;
}

/** How a run ended. */
export interface Ending {
  /** Absent if the run was stopped before any event was in. */
  readonly outcome?: Outcome;
  readonly partial: boolean;
  readonly precisionReached: boolean;
}

/** What the events that are in say, if there are any. */
export function outcomeOf(plan: Plan, { harvest }: { readonly harvest: Harvest }): Outcome | undefined {
  const summary = summaryOf(harvest);
  return summary && plan.read(summary);
}

/** The pace is taken from about this much of the recent past, so that a warm-up or a sleep is soon forgotten. */
const PACE_SECONDS = 20;

/** Keeps an executor supplied from a ledger until a goal is reached. */
export class Conductor {
  readonly #options: ConductorOptions;
  readonly #recent: { readonly seconds: number; readonly events: number }[] = [];

  constructor(options: ConductorOptions) {
    this.#options = options;
  }

  /** Fills the ledger to `events`. It resolves to false if it was interrupted first. */
  async fill(events: number, totalEvents = events): Promise<boolean> {
    const { executor, ledger, signal } = this.#options;
    ledger.aimAt(events);
    if (ledger.waiting > 0 && !signal?.aborted) await this.#execute(executor, totalEvents);
    if (eventsIn(ledger.harvest) === events) return true;
    if (signal?.aborted) return false;
    throw new GuardbandError(`Only ${ledger.delivered} of ${events} events came back from the workers.`);
  }

  /** Runs a plan to its goal, round by round if that is a precision. */
  async pursue(plan: Plan, { events, precision }: Goal): Promise<Ending> {
    const { ledger } = this.#options;
    while (precision && events < Math.min(ledger.wholeEvents, precision.maxEvents))
      events = nextRound(events, precision);
    for (let forecast = events; ;) {
      const complete = await this.fill(events, Math.max(events, forecast));
      const outcome = outcomeOf(plan, ledger);
      if (!complete || !outcome || !precision) return { outcome, partial: !complete, precisionReached: false };

      const loose = tooLoose(outcome.cases, precision);
      if (!loose[0]) return { outcome, partial: false, precisionReached: true };
      if (events >= precision.maxEvents) {
        const added = [capWarning(events, loose, precision)].filter(({ code }) => !plan.study.silence.includes(code));
        const warned: Outcome = {
          cases: outcome.cases,
          warnings: [...outcome.warnings, ...added],
          histogram: (...which) => outcome.histogram(...which),
        };
        return { outcome: warned, partial: false, precisionReached: false };
      }
      forecast = Math.min(precision.maxEvents, eventsNeeded(events, loose[0], precision));
      events = nextRound(events, precision);
    }
  }

  async #execute(executor: Executor, totalEvents: number): Promise<void> {
    const { ledger, signal, onProgress } = this.#options;
    const stop = new AbortController();
    const interrupt = (): void => stop.abort();
    const failures: unknown[] = [];
    signal?.addEventListener('abort', interrupt);
    try {
      await executor.execute({
        signal: stop.signal,
        get waiting() {
          return ledger.waiting;
        },
        take: (events) => (stop.signal.aborted ? undefined : ledger.take(events)),
        deliver: (range, summary) => {
          if (stop.signal.aborted) return;
          try {
            ledger.deliver(range, summary);
            onProgress?.(this.#progress(ledger.delivered, totalEvents));
          } catch (error) {
            failures.push(error);
            stop.abort();
          }
        },
      });
    } finally {
      stop.abort();
      signal?.removeEventListener('abort', interrupt);
    }
    if (failures.length > 0) throw failures[0];
  }

  #progress(events: number, totalEvents: number): Progress {
    const seconds = performance.now() / 1000;
    const recent = this.#recent;
    recent.push({ seconds, events });
    while (recent.length > 2 && recent[1]!.seconds < seconds - PACE_SECONDS) recent.shift();
    const pace = (events - recent[0]!.events) / (seconds - recent[0]!.seconds);
    return { events, totalEvents, secondsLeft: pace > 0 ? (totalEvents - events) / pace : undefined };
  }
}
