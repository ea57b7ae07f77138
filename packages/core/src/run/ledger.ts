import { BLOCK_EVENTS } from '../columns/program.js';
import { mergeSummary, type Summary } from '../tally/summary.js';
import type { EventRange } from './executor.js';

/** The events of a count that fill whole blocks. */
export function wholeBlocks(events: number): number {
  return events - (events % BLOCK_EVENTS);
}

/** What a run has found so far: the summaries of consecutive events from its first. */
export interface Harvest {
  readonly whole?: Summary;
  /** A last block that is not full. It is kept apart because a longer run must compute that block afresh. */
  readonly tail?: Summary;
}

/** How many events a harvest holds. */
export function eventsIn({ whole, tail }: Harvest): number {
  return (whole?.events ?? 0) + (tail?.events ?? 0);
}

/** A whole harvest as one summary, which must not be changed. */
export function summaryOf({ whole, tail }: Harvest): Summary | undefined {
  return whole && tail ? mergeSummary(mergeSummary(undefined, tail), whole) : (whole ?? tail);
}

/**
 * Hands out ranges of events and takes their summaries back, each once. Its harvest has no gaps, so that of a
 * stopped run is exactly that of a shorter one.
 */
export class Ledger {
  readonly #firstEvent: number;
  #whole: Summary | undefined;
  #tail: Summary | undefined;
  #next: number;
  #end: number;
  /** The length of each range that is out, by its first event. */
  readonly #out = new Map<number, number>();
  /** Stretches that came back before an earlier one, by their first event. Neighbours are merged, so they stay few. */
  readonly #early = new Map<number, Summary>();

  /** It takes over `earlier`, and changes it. */
  constructor(firstEvent = 0, earlier: Harvest = {}) {
    this.#firstEvent = firstEvent;
    this.#whole = earlier.whole;
    this.#tail = earlier.tail;
    this.#next = this.#end = firstEvent + eventsIn(earlier);
  }

  get wholeEvents(): number {
    return this.#whole?.events ?? 0;
  }

  get harvest(): Harvest {
    const end = this.#firstEvent + this.wholeEvents;
    return { whole: this.#whole, tail: end === wholeBlocks(this.#end) ? this.#tail : undefined };
  }

  /** The events that have come back, with or without gaps. */
  get delivered(): number {
    let events = this.wholeEvents + (this.#tail?.events ?? 0);
    for (const summary of this.#early.values()) events += summary.events;
    return events;
  }

  get waiting(): number {
    return this.#end - this.#next;
  }

  /** Sets how many events there are to be in all, no fewer than `wholeEvents`. No range may be out. */
  aimAt(events: number): void {
    if (this.#firstEvent + events === this.#end) return;
    this.#tail = undefined;
    this.#next = this.#firstEvent + this.wholeEvents;
    this.#end = this.#firstEvent + events;
  }

  take(events: number): EventRange | undefined {
    if (this.waiting <= 0) return undefined;
    const wanted = events >= BLOCK_EVENTS ? wholeBlocks(Math.floor(Math.min(events, this.#end))) : BLOCK_EVENTS;
    const length = this.waiting < BLOCK_EVENTS ? this.waiting : Math.min(wanted, wholeBlocks(this.waiting));
    const range = { firstEvent: this.#next, events: length };
    this.#out.set(range.firstEvent, length);
    this.#next += length;
    return range;
  }

  /** It takes over the summary, and changes it. A range that is not out is ignored. */
  deliver({ firstEvent, events }: EventRange, summary: Summary): void {
    if (this.#out.get(firstEvent) !== events) return;
    if (summary.events !== events) throw new Error(`A range of ${events} events came back with ${summary.events}.`);
    this.#out.delete(firstEvent);
    if (events < BLOCK_EVENTS) this.#tail = summary;
    else this.#file(firstEvent, summary);
  }

  #file(firstEvent: number, summary: Summary): void {
    const end = firstEvent + summary.events;
    const after = this.#early.get(end);
    this.#early.delete(end);
    if (after) mergeSummary(summary, after);
    if (firstEvent === this.#firstEvent + this.wholeEvents) {
      this.#whole = this.#whole ? mergeSummary(this.#whole, summary) : summary;
      return;
    }
    const before = [...this.#early].find(([start, { events }]) => start + events === firstEvent)?.[1];
    if (before) mergeSummary(before, summary);
    else this.#early.set(firstEvent, summary);
  }
}
