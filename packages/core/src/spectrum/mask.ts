import type { Column, Table } from '../api/column.js';
import type { Band } from '../api/radio.js';
import type { EmissionMaskInput } from '../api/spectrum.js';
import { toDb } from '../math/decibels.js';
import { spanText } from '../wording.js';
import { Density, notched } from './density.js';
import { readPoints, type SpectrumTools } from './points.js';
import { Window } from './window.js';

/** An emission mask or floor, integrated over a victim's band as over an ideal filter. */
export class Mask {
  /** The levels as they were written. */
  readonly written: Table;
  readonly #perMHz: Table;
  readonly #density: Density;
  readonly #windows = new Map<string, Window>();
  readonly #parameter: string;
  readonly #tools: SpectrumTools;

  constructor(input: EmissionMaskInput, unit: 'dBc' | 'dBm', parameter: string, tools: SpectrumTools) {
    const points = readPoints(input, unit, parameter, tools);
    const x = points.map(({ offsetMHz }) => offsetMHz);
    const perMHzDb = points.map(({ level, referenceMHz = input.referenceBandwidth, subject }) => {
      if (referenceMHz !== undefined) return level - toDb(referenceMHz);
      return tools.refuse('This point has no reference bandwidth.', {
        ...subject,
        hint: 'Give the mask a referenceBandwidth: the bandwidth in which its levels are stated.',
      });
    });
    this.written = { x, y: points.map(({ level }) => level) };
    this.#perMHz = { x, y: perMHzDb };
    this.#density = new Density(this.#perMHz);
    this.#parameter = parameter;
    this.#tools = tools;
  }

  /** Over all its offsets. */
  get totalDb(): number {
    return toDb(this.#density.integral(this.#density.fromMHz, this.#density.toMHz));
  }

  /**
   * What falls in `band` from a carrier on this frequency: a share for a mask in dBc, mW for one in dBm. What lies
   * between the offsets `without` is left out.
   */
  power(frequencyMHz: Column, { centreMHz, widthMHz }: Band, without?: readonly [number, number]): Column {
    const key = JSON.stringify([widthMHz, without]);
    let window = this.#windows.get(key);
    if (!window) {
      const density = without ? new Density(notched(this.#perMHz, ...without)) : this.#density;
      window = new Window(density, widthMHz, (fromMHz, toMHz, event) => this.#refuse(fromMHz, toMHz, event));
      this.#windows.set(key, window);
    }
    return window.power(centreMHz.minus(frequencyMHz));
  }

  #refuse(fromMHz: number, toMHz: number, event?: number): never {
    const covered = spanText(this.#density.fromMHz, this.#density.toMHz, 'MHz');
    const when = event === undefined ? '' : ` in event ${event}`;
    const oneSided = fromMHz < 0 && this.#density.fromMHz >= 0;
    return this.#tools.refuse(
      `The mask covers offsets of ${covered}, but${when} the victim's band lies at ${spanText(fromMHz, toMHz, 'MHz')}.`,
      {
        parameter: this.#parameter,
        hint: oneSided ? 'If it holds on both sides, add symmetric: true.' : 'Add points to cover those offsets.',
      },
    );
  }
}
