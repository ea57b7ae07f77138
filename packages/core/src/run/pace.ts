import { BLOCK_EVENTS } from '../columns/program.js';

/** A range this long is worth the summary that it costs. */
const WORTHWHILE_EVENTS = 16 * BLOCK_EVENTS;
const LONGEST_SECONDS = 1;
const SHORTEST_SECONDS = 0.02;

/** How fast one thread computes, and so how much to give it next. */
export class Pace {
  #eventsPerSecond = 0;
  #lastEvents = 0;

  /** Of the latest range; 0 before the first. */
  get eventsPerSecond(): number {
    return this.#eventsPerSecond;
  }

  record(events: number, seconds: number): void {
    if (events < BLOCK_EVENTS) return;
    this.#eventsPerSecond = events / Math.max(seconds, 1e-4);
    this.#lastEvents = events;
  }

  /** Events for about `seconds`, but no more than a fair `share` of those left, so that threads finish together. */
  nextEvents(seconds: number, share = Infinity): number {
    const pace = this.#eventsPerSecond;
    const ideal = Math.max(pace * seconds, Math.min(pace * LONGEST_SECONDS, WORTHWHILE_EVENTS));
    return Math.min(ideal, Math.max(share, pace * SHORTEST_SECONDS), 16 * this.#lastEvents);
  }
}
