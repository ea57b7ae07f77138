import type { Batch, Column } from '../api/column.js';
import type { Density } from './density.js';

const CELLS = 4096;

/** Offsets are differences of carriers, so they carry this much rounding. */
export const OFFSET_ROUNDING_MHZ = 1e-9;

/** Refuses a band that reaches past the density's ends, in an event if that is only found during the run. */
export type Uncovered = (fromMHz: number, toMHz: number, event?: number) => never;

/** The power of a density in a band of one width, wherever the band lies. */
export class Window {
  readonly #density: Density;
  readonly #halfMHz: number;
  readonly #uncovered: Uncovered | undefined;
  readonly #cellsPerMHz: number;
  /** The answer for each small range of offsets in which the band stays on one level piece; otherwise -1. */
  readonly #cells = new Float64Array(CELLS).fill(-1);

  /** Without `uncovered`, the density keeps its end levels. */
  constructor(density: Density, widthMHz: number, uncovered?: Uncovered) {
    this.#density = density;
    this.#halfMHz = widthMHz / 2;
    this.#uncovered = uncovered;
    this.#cellsPerMHz = CELLS / (density.toMHz - density.fromMHz);
    const cellAt = (offsetMHz: number): number => Math.max(0, (offsetMHz - density.fromMHz) * this.#cellsPerMHz);
    density.offsetsMHz.forEach((startMHz, piece) => {
      const [level, endMHz] = [density.flatLevel(piece), density.offsetsMHz[piece + 1]!];
      if (level === undefined) return;
      const [from, to] = [cellAt(startMHz + this.#halfMHz), cellAt(endMHz - this.#halfMHz)];
      this.#cells.fill(level * widthMHz, Math.ceil(from), Math.floor(to));
    });
  }

  /** For bands centred on these offsets. */
  power(offsetMHz: Column): Column {
    const { graph, constant, bounds, width } = offsetMHz;
    if (constant !== undefined) return graph.of(this.#exact(constant));
    if (bounds.tight && Number.isFinite(bounds.max - bounds.min)) this.#cover(bounds.min, bounds.max);
    return graph.stage({
      key: this,
      inputs: [offsetMHz],
      widths: [width],
      bounds: [{ min: 0, max: Infinity, tight: false }],
      compute: (inputs, outputs, batch) => this.#fill(inputs[0]!, outputs[0]!, width, batch),
    })[0]!;
  }

  #fill(offsetsMHz: Float64Array, powers: Float64Array, width: number, { firstEvent, events }: Batch): void {
    const cells = this.#cells;
    const cellsPerMHz = this.#cellsPerMHz;
    const { fromMHz } = this.#density;
    for (let i = 0, end = events * width; i < end; i++) {
      const cell = (offsetsMHz[i]! - fromMHz) * cellsPerMHz;
      const power = cell >= 0 && cell < CELLS ? cells[cell | 0]! : -1;
      powers[i] = power;
      if (power < 0) powers[i] = this.#exact(offsetsMHz[i]!, firstEvent + Math.floor(i / width));
    }
  }

  #exact(offsetMHz: number, event?: number): number {
    this.#cover(offsetMHz, offsetMHz, event);
    return this.#density.integral(offsetMHz - this.#halfMHz, offsetMHz + this.#halfMHz);
  }

  #cover(lowestMHz: number, highestMHz: number, event?: number): void {
    if (!this.#uncovered) return;
    const fromMHz = lowestMHz - this.#halfMHz;
    const toMHz = highestMHz + this.#halfMHz;
    const beyondMHz = Math.max(this.#density.fromMHz - fromMHz, toMHz - this.#density.toMHz);
    if (beyondMHz > OFFSET_ROUNDING_MHZ) this.#uncovered(fromMHz, toMHz, event);
  }
}
