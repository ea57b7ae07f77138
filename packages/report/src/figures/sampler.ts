import type { Plan } from '@guardband/core';
import type { Column, Scene } from '@guardband/core/plugin';

/** The value of a column in a slot. A column of width 1 stands for every slot. */
export type Slots = (slot: number) => number;

/** Reads columns in single events. Cases share most of their columns, so each is computed once. */
export class Sampler {
  readonly #plan: Plan;
  readonly #known = new Map<string, Float64Array>();

  constructor(plan: Plan) {
    this.#plan = plan;
  }

  read<const T extends readonly Column[]>(columns: T, event: number): { [K in keyof T]: Slots } {
    const keyOf = ({ id }: Column): string => `${id} ${event}`;
    const unknown = columns.filter((column) => column.constant === undefined && !this.#known.has(keyOf(column)));
    if (unknown.length > 0) {
      this.#plan.evaluate(unknown, event, 1).forEach((values, i) => this.#known.set(keyOf(unknown[i]!), values));
    }
    return columns.map((column): Slots => {
      const values = this.#known.get(keyOf(column));
      return (slot) => column.constant ?? values![column.width === 1 ? 0 : slot]!;
    }) as { [K in keyof T]: Slots };
  }
}

/** The same scene, except that it counts nothing: drawing a model must not add warnings to the run. */
export function unwatched(scene: Scene): Scene {
  return {
    graph: scene.graph,
    geometry: scene.geometry,
    within: (name) => unwatched(scene.within(name)),
    draw: (name, distribution, width) => scene.draw(name, distribution, width),
    watch: () => undefined,
  };
}
