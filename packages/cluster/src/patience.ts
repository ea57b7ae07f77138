import { GuardbandError } from '@guardband/core';

/** What keeps a run from going on. */
export interface Obstacle {
  readonly message: string;
  /** It is not mentioned before it has lasted this long. */
  readonly quietSeconds?: number;
}

/** Says why a run stands still, and ends it if that lasts too long. */
export class Patience {
  readonly #limitSeconds: number;
  readonly #notice: (text: string) => void;
  #sinceMs: number | undefined;
  #said: string | undefined;

  constructor(limitSeconds: number, notice: (text: string) => void) {
    this.#limitSeconds = limitSeconds;
    this.#notice = notice;
  }

  /** Called again and again while the obstacle lasts. It throws once the limit has passed. */
  endure({ message, quietSeconds = 0 }: Obstacle): void {
    const seconds = (performance.now() - (this.#sinceMs ??= performance.now())) / 1000;
    if (seconds >= this.#limitSeconds) throw new GuardbandError(`Gave up after ${this.#limitSeconds} s. ${message}`);
    if (seconds < quietSeconds || message === this.#said) return;
    this.#said = message;
    const left = Math.ceil(this.#limitSeconds - seconds);
    this.#notice(`${message} ${Number.isFinite(left) ? `Waiting up to ${left} s.` : 'Trying again.'}`);
  }

  /** Called when nothing is in the way. */
  relieve(message: string): void {
    if (this.#said !== undefined) this.#notice(message);
    this.#sinceMs = this.#said = undefined;
  }
}
