import type { Column } from '../api/column.js';
import type { Spread } from '../api/radio.js';
import type { PathEnd, Stations } from '../api/system.js';

/**
 * How the two sides of a coupling are laid out against each other. A path joins two stations and a pair joins two
 * beams; both run through all of the interferer's for each of the victim's in turn.
 */
export class Pairs {
  /** The interferer's beams, which is how many pairs each receiver has. */
  readonly perReceiver: number;
  readonly paths: number;
  readonly #rx: Stations;
  readonly #tx: Stations;
  #pathOfPair: number[] | undefined;

  constructor(rx: Stations, tx: Stations) {
    this.#rx = rx;
    this.#tx = tx;
    this.perReceiver = tx.count * tx.beams;
    this.paths = rx.count * tx.count;
  }

  readonly rxStationsToPaths: Spread = (column) => column.repeat(this.#tx.count);
  readonly txStationsToPaths: Spread = (column) => column.tile(this.#rx.count);
  readonly rxBeamsToPairs: Spread = (column) => column.repeat(this.perReceiver);
  readonly txBeamsToPairs: Spread = (column) => column.tile(this.#rx.count * this.#rx.beams);

  readonly pathsToPairs: Spread = (column) => {
    const [rx, tx] = [this.#rx, this.#tx];
    if (rx.beams === 1) return column.repeat(tx.beams);
    this.#pathOfPair ??= Array.from({ length: rx.count * rx.beams * this.perReceiver }, (_, pair) => {
      const [receiver, beam] = [Math.floor(pair / this.perReceiver), pair % this.perReceiver];
      return Math.floor(receiver / rx.beams) * tx.count + Math.floor(beam / tx.beams);
    });
    return column.gather(this.#pathOfPair);
  };

  /** The sum over each receiver's pairs. */
  byReceiver(column: Column): Column {
    return column.sum(this.perReceiver);
  }
}

/** The same end in another layout of slots. */
export function spreadEnd({ heightM, walls }: PathEnd, spread: Spread): PathEnd {
  return { heightM: spread(heightM), walls: walls && { ...walls, indoor: spread(walls.indoor) } };
}
