import type { Column } from '../api/column.js';
import type { Draws } from '../api/distribution.js';
import type { Path, Propagation } from '../api/propagation.js';
import type { Scene, Term } from '../api/scene.js';
import type { Paths, ReadyPropagation } from '../api/system.js';
import { medianOf } from '../columns/distributions.js';
import { lazy } from '../geometry/lazy.js';
import { numeral } from '../wording.js';
import type { Form } from './form.js';
import type { ModelUse } from './model-use.js';
import { DERIVED_PATH, givenPath, pathColumns, withoutWalls, type GivenPath } from './path.js';
import { SimpleForm } from './simple-form.js';
import { checkValidity, watchValidity } from './validity.js';

/** One model of a stack, and the distances at which it applies. */
export interface Layer {
  readonly use: ModelUse;
  readonly model: Propagation;
  readonly fromKm: number;
  readonly toKm: number;
}

/** A layer at work on some paths. */
interface Applied extends Layer {
  readonly active: Column;
}

const isAdditive = ({ use }: Layer): boolean => use.entry.manifest.additive === true;

function mapDraws<Value>(
  { draws = {} }: Propagation,
  value: (name: string, law: Draws[string]) => Value,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(draws).map(([name, law]) => [name, value(name, law)]));
}

function drawOf(scene: Scene, { draw, count }: Paths): NonNullable<Paths['draw']> {
  return draw ?? ((name, law) => scene.draw(name, law, count));
}

function layerLossDb(
  { use, model, active }: Applied,
  path: GivenPath,
  draws: Record<string, Column>,
  form: Form,
): Column {
  if (form === 'column' && model.lossColumn) {
    const lossDb = use.attempt(() => active.choose(model.lossColumn!(pathColumns(path), draws), 0));
    return use.finite(lossDb, 'a loss');
  }
  const simple = new SimpleForm(use);
  const [pathView, drawView] = [simple.view<Path>(path, DERIVED_PATH), simple.view<Record<string, number>>(draws)];
  return use.finite(
    simple.column(model, () => model.lossDb(pathView, drawView), active),
    'a loss',
  );
}

/** Models whose losses add, each over its own range of distances. */
export class PropagationStack implements ReadyPropagation {
  readonly #layers: readonly Layer[];

  constructor(layers: readonly Layer[]) {
    this.#layers = layers;
    for (const { use, model, fromKm, toKm } of layers) {
      if (typeof model.lossDb !== 'function') use.fail('has no function lossDb');
      if (toKm <= fromKm) use.refuse('The range must end beyond its start.', { parameter: 'range' });
    }
    const whole = layers.filter((layer) => !isAdditive(layer));
    whole.forEach(({ use, fromKm, toKm }, i) => {
      const twin = whole.slice(0, i).find((other) => other.fromKm < toKm && fromKm < other.toKm);
      if (!twin) return;
      use.warn('two-path-models', `${twin.use.id} and ${use.id} each give a whole path's loss, and both are added.`, {
        hint: 'To use each at its own distances, give each a range.',
      });
    });
  }

  /** The names of its models' draws. */
  get draws(): string[] {
    return this.#layers.flatMap(({ model }) => Object.keys(model.draws ?? {}));
  }

  /** Refuses a stack that has only additions. */
  requirePathModel(): this {
    const { use } = this.#layers[0]!;
    if (!this.#layers.every(isAdditive)) return this;
    return use.refuse(`${use.id} only adds to the loss of a path, so it cannot stand alone.`, {
      hint: 'Make the propagation a list that starts with a path model.',
    });
  }

  loss(scene: Scene, paths: Paths, form: Form = 'column'): ReturnType<ReadyPropagation['loss']> {
    const { graph } = scene;
    const path = givenPath(paths);
    const applied = this.#layers
      .map((layer) => ({ ...layer, active: within(layer, path.distanceKm) }))
      .filter(({ active }) => active.constant !== 0);
    const anyOf = (layers: Applied[]): Column => layers.reduce((any, { active }) => any.or(active), graph.of(0));
    const walled = applied.filter(({ model }) => model.walls);
    // A model of building entry takes the walls over from the path model.
    const outerPath = withoutWalls(path, anyOf(walled.filter(isAdditive)));

    const parts = applied.map((layer) => this.#part(scene, paths, layer, isAdditive(layer) ? path : outerPath, form));
    const { wallLossDb, wallLossSdDb } = withoutWalls(path, anyOf(walled));
    const wallsDb =
      wallLossSdDb.constant === 0
        ? wallLossDb
        : wallLossSdDb.times(drawOf(scene, paths)('walls', 'normal')).plus(wallLossDb);
    const totalDb = parts.reduce((sum, { lossDb }) => sum.plus(lossDb), wallsDb);
    const covered = this.#layers.every(isAdditive) ? graph.of(1) : anyOf(applied.filter((one) => !isAdditive(one)));
    const lossDb = this.#whereCovered(totalDb, covered);
    const wallTerms: Term[] = wallsDb.constant === 0 ? [] : [{ label: 'Walls', unit: 'dB', value: wallsDb.negated() }];
    return lazy({ lossDb: () => lossDb, terms: () => [...parts.flatMap((part) => part.terms()), ...wallTerms] });
  }

  medianLossDb(given: Parameters<ReadyPropagation['medianLossDb']>[0]): number {
    const outdoors = { ...given, txIndoor: 0, rxIndoor: 0, wallLossDb: 0, wallLossSdDb: 0 } as Path;
    const path: Path = {
      ...outdoors,
      slantDistanceKm: DERIVED_PATH.slantDistanceKm.call(outdoors),
      elevationDeg: DERIVED_PATH.elevationDeg.call(outdoors),
    };
    const layers = this.#layers.filter(({ fromKm, toKm }) => fromKm <= path.distanceKm && path.distanceKm < toKm);
    if (layers.every(isAdditive)) this.#refuseGap(`${numeral(path.distanceKm)} km`);
    const { frequencyMHz, txHeightM, rxHeightM } = path;
    return layers.reduce((sum, { use, model }) => {
      // A search tries distances that no path will have. Those that paths do have are watched.
      checkValidity(use, { frequencyMHz, txHeightM, rxHeightM });
      const medians = mapDraws(model, (_, law) => medianOf(law));
      const lossDb = use.attempt(() => model.lossDb(path, medians));
      return Number.isFinite(lossDb) ? sum + lossDb : use.fail(`gave a loss of ${lossDb}`);
    }, 0);
  }

  #part(scene: Scene, paths: Paths, layer: Applied, path: GivenPath, form: Form): { lossDb: Column; terms(): Term[] } {
    const { use, model } = layer;
    const columns = pathColumns(path);
    watchValidity(use, scene, (field) => columns[field as keyof Path], layer);
    if (model.walls === 'mean' && path.wallLossSdDb.bounds.max > 0) {
      use.warn('wall-spread-unused', `With its variation off, ${use.id} takes only the mean of the wall loss.`, {
        hint: 'Turn the variation on, or set wallLossSd: 0 dB.',
      });
    }
    const stream = this.#streamOf(layer);
    const draw = drawOf(scene, paths);
    const draws = mapDraws(model, (name, law) => draw(`${stream}.${name}`, law));
    const lossDb = layerLossDb(layer, path, draws, form);
    const terms = (): Term[] => {
      const medians = mapDraws(model, (_, law) => scene.graph.of(medianOf(law)));
      const medianDb = layerLossDb(layer, path, medians, form);
      const label = `${isAdditive(layer) ? 'Added' : 'Path'} loss (${use.id})`;
      if (medianDb.id === lossDb.id) return [{ label, unit: 'dB', value: lossDb.negated() }];
      return [
        { label: `${label}, median`, unit: 'dB', value: medianDb.negated() },
        { label: `${label}, variation`, unit: 'dB', value: medianDb.minus(lossDb) },
      ];
    };
    return { lossDb, terms };
  }

  /** Path models share a name, so that a variant with another one keeps its draws, whatever else is in the stack. */
  #streamOf(layer: Layer): string {
    const nameOf = (one: Layer): string => (isAdditive(one) ? one.use.id : 'path');
    const namesakes = this.#layers.filter((other) => nameOf(other) === nameOf(layer));
    return `${nameOf(layer)}.${namesakes.findIndex(({ use }) => use === layer.use)}`;
  }

  #whereCovered(lossDb: Column, covered: Column): Column {
    if (covered.constant === 1) return lossDb;
    if (covered.constant === 0) this.#refuseGap("this path's length");
    const { graph } = this.#layers[0]!.use.setting;
    return graph.guard(covered.choose(lossDb, NaN), this, (_, event) =>
      this.#refuseGap(`the length of a path in event ${event}`),
    );
  }

  #refuseGap(distance: string): never {
    return this.#layers[0]!.use.refuse(`No path model's range covers ${distance}.`, {
      parameter: 'range',
      hint: 'Let the ranges start at 0 km and meet, and leave the last one open, as in range: [1 km].',
    });
  }
}

function within({ fromKm, toKm }: Layer, distanceKm: Column): Column {
  const beyondStart = fromKm > 0 ? distanceKm.atLeast(fromKm) : distanceKm.graph.of(1);
  return toKm === Infinity ? beyondStart : beyondStart.and(distanceKm.lessThan(toKm));
}
