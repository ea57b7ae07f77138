import type { Column } from '../api/column.js';
import type { Position } from '../api/geometry.js';
import type { Placement, PlacementContext, Sites } from '../api/placement.js';
import type { Scene } from '../api/scene.js';
import type { ReadyPlacement } from '../api/system.js';
import { lazy } from '../geometry/lazy.js';
import { spreadPosition } from '../geometry/positions.js';
import type { Form } from './form.js';
import type { ModelUse } from './model-use.js';
import { SimpleForm } from './simple-form.js';

/** Draws for a placement and checks what it gives, in whichever form it was written. */
export class Placer implements ReadyPlacement {
  readonly count: number;
  readonly #use: ModelUse;
  readonly #model: Placement;
  readonly #stageKeys = { xKm: {}, yKm: {} };

  constructor(use: ModelUse, model: Placement) {
    if (!model.sites && !model.position) use.fail('has neither a function position nor a function sites');
    this.count = model.count ?? 1;
    if (!Number.isInteger(this.count) || this.count < 1) use.fail(`gave a count of ${this.count}`);
    this.#use = use;
    this.#model = model;
  }

  place(scene: Scene, given: Partial<PlacementContext> = {}, form: Form = 'column'): Sites {
    const [use, model] = [this.#use, this.#model];
    const count = given.count ?? this.count;
    if (this.count !== 1 && this.count !== count) {
      use.refuse(`This places ${this.count} transmitters, but here their number is set elsewhere, to ${count}.`, {
        parameter: 'count',
        hint: 'Place one; it is then drawn anew for each.',
      });
    }
    const laws = Object.entries(model.draws ?? {});
    const draws = Object.fromEntries(laws.map(([name, law]) => [name, scene.draw(name, law, count)]));
    const context = lazy<PlacementContext>({ count: () => count, coverageRadiusKm: () => given.coverageRadiusKm });
    const sites =
      model.sites && (form === 'column' || !model.position)
        ? use.attempt(() => model.sites!(draws, scene, context))
        : { position: this.#simple(scene, draws, count) };
    const position = spreadPosition(sites.position, (column) => use.finite(column, 'a position'));
    return { ...sites, count, position, names: sites.names?.length === count ? sites.names : undefined };
  }

  #simple({ graph, geometry }: Scene, draws: Record<string, Column>, count: number): Position {
    const index = graph.list(Array.from({ length: count }, (_, slot) => slot % this.count));
    const coordinate = (axis: 'xKm' | 'yKm'): Column => {
      const form = new SimpleForm(this.#use);
      const [values, slot] = [form.view<Record<string, number>>(draws), form.view<{ index: number }>({ index })];
      return form.column(this.#stageKeys[axis], () => this.#model.position!(values, slot.index)[axis]);
    };
    return geometry.cartesian(coordinate('xKm'), coordinate('yKm'));
  }
}
