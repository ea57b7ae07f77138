import type { Column } from '../api/column.js';
import type { ModelChoice, PropagationChoice } from '../api/manifest.js';
import type { GainInput, LossInput } from '../api/probe.js';
import type { Scene } from '../api/scene.js';
import { evaluator } from '../engine/evaluate.js';
import { openBench, probeAntenna, probePropagation, type Bench } from '../engine/probe.js';
import { createScene } from '../models/scene.js';
import type { PluginOptions } from '../node/open/discover.js';
import { openPlugin } from './subject.js';

/** How many events to draw, and which. */
export interface Sampling {
  /** 10,000 if absent. */
  readonly events?: number;
  /** 1 if absent. */
  readonly seed?: number;
}

/** A plugin's models on their own, computed as in a run. Each `model` is written as in a workspace. */
export interface LoadedPlugin {
  /** An antenna's gains in dBi. */
  gains(model: object, inputs: readonly GainInput[]): Promise<number[]>;
  /** A propagation model's losses in dB, with each draw at its median unless the input gives it. */
  losses(model: object, inputs: readonly LossInput[]): Promise<number[]>;
  /** The loss of one path in dB, drawn anew in each event. */
  drawLosses(model: object, path: Omit<LossInput, 'draws'>, sampling?: Sampling): Promise<Float64Array>;
  /** Where a placement puts its transmitters: all those of the first event, then of the next. */
  drawPositions(model: object, sampling?: Sampling): Promise<{ xKm: Float64Array; yKm: Float64Array }>;
}

/** Each column is given with `width` values an event. */
function sample(
  { workshop: { graph, notices }, setting }: Bench,
  { events = 10_000, seed = 1 }: Sampling,
  width: number,
  describe: (scene: Scene) => Column[],
): Float64Array[] {
  const columns = describe(createScene(graph, notices, setting).within(`seed ${seed}`));
  return evaluator(graph)(columns, 0, events).map((values) =>
    values.length === events * width
      ? values
      : Float64Array.from({ length: events * width }, (_, i) => values[Math.floor(i / width)]!),
  );
}

/** Reads the plugin in a folder, for tests of one's own. The files that parameters name are read from that folder. */
export function loadPlugin(folder: string | URL, options: PluginOptions = {}): LoadedPlugin {
  const { registry, read } = openPlugin(folder, options);
  return {
    gains: async (model, inputs) => (await probeAntenna(registry, model, read))(inputs),
    losses: async (model, inputs) => (await probePropagation(registry, model, read))(inputs),
    async drawLosses(model, path, sampling = {}) {
      // The probe refuses a path that is incomplete or outside the valid range.
      (await probePropagation(registry, model, read))([path]);
      const bench = await openBench(registry, 'propagation', model, read);
      const stack = bench.workshop.propagation(bench.choice as PropagationChoice, bench.setting);
      const { graph } = bench.workshop;
      const [tx, rx] = (['tx', 'rx'] as const).map((side) => ({
        heightM: graph.of(path[`${side}HeightM`]),
        walls: { indoor: graph.of(path[`${side}Indoor`] ?? 0), lossDb: 0, sdDb: 0 },
      }));
      const paths = {
        count: 1,
        frequencyMHz: graph.of(path.frequencyMHz),
        distanceKm: graph.of(path.distanceKm),
        tx: tx!,
        rx: rx!,
      };
      return sample(bench, sampling, 1, (scene) => [stack.loss(scene, paths).lossDb])[0]!;
    },
    async drawPositions(model, sampling = {}) {
      const bench = await openBench(registry, 'placement', model, read);
      const placer = bench.workshop.placement(bench.choice as ModelChoice<'placement'>, bench.setting);
      const [xKm, yKm] = sample(bench, sampling, placer.count, (scene) => {
        const { position } = placer.place(scene);
        return [position.xKm, position.yKm];
      });
      return { xKm: xKm!, yKm: yKm! };
    },
  };
}
