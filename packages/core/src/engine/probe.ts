/** Evaluates one model outside a study, by the same code as a run. */
import type { Column } from '../api/column.js';
import type { Kind, ModelChoice, PropagationChoice } from '../api/manifest.js';
import type { GainInput, LossInput } from '../api/probe.js';
import type { Scene } from '../api/scene.js';
import type { PathEnd, Paths } from '../api/system.js';
import { medianOf } from '../columns/distributions.js';
import { InputError, type Warning } from '../errors.js';
import type { Form } from '../models/form.js';
import type { Setting } from '../models/model-use.js';
import { Notices } from '../models/notices.js';
import { createScene } from '../models/scene.js';
import type { Workshop } from '../models/workshop.js';
import type { Registry } from '../registry/registry.js';
import { checkModel } from '../workspace/check-model.js';
import type { ReadFile } from '../workspace/study-files.js';
import { evaluator } from './evaluate.js';

/** Evaluates one model outside a study. An input outside its valid range is refused. */
export interface Probe<Input> {
  (inputs: readonly Input[], form?: Form): number[];
  /** About the model's parameters. */
  readonly warnings: readonly Warning[];
}

/** One model on its own. */
export interface Bench {
  readonly choice: unknown;
  readonly workshop: Workshop;
  readonly setting: Setting;
  /** The `count` values of a column in one event. Whatever a run would count and warn about is refused. */
  measure(count: number, describe: (scene: Scene) => Column): number[];
}

export async function openBench(registry: Registry, kind: Kind, value: unknown, read?: ReadFile): Promise<Bench> {
  const { choice, models, warnings } = checkModel(registry, kind, value, read);
  const { openWorkshop } = await import('../models/container.js');
  const workshop = await openWorkshop(models, 1);
  const { graph, notices } = workshop;
  for (const warning of warnings) notices.warn(warning);
  const setting = { graph, notices, origins: [], extrapolate: false };
  const evaluate = evaluator(graph);
  return {
    choice,
    workshop,
    setting,
    measure(count, describe) {
      if (count === 0) return [];
      const watcher = new Notices();
      const column = describe(createScene(graph, watcher, setting));
      for (const { condition, warning } of watcher.watches) {
        if (evaluate([condition], 0, 1)[0]!.includes(1)) throw new InputError(warning);
      }
      const values = evaluate([column], 0, 1)[0]!;
      return Array.from({ length: count }, (_, i) => values[i % column.width]!);
    },
  };
}

type Limits = readonly [min: number, max: number];
const ANY: Limits = [-Number.MAX_VALUE, Number.MAX_VALUE];
const POSITIVE: Limits = [Number.MIN_VALUE, Number.MAX_VALUE];
const NOT_NEGATIVE: Limits = [0, Number.MAX_VALUE];
const ELEVATION: Limits = [-90, 90];

/** Makes a column of one field of all inputs. */
function fields<Input>(
  { graph }: Scene,
  inputs: readonly Input[],
): (field: keyof Input & string, limits: Limits, absent?: number) => Column {
  return (field, [min, max], absent) =>
    graph.list(
      inputs.map((input) => {
        const value = input[field] ?? absent;
        if (typeof value === 'number' && value >= min && value <= max) return value;
        throw new InputError({ message: `${field} cannot be ${String(value)}.` });
      }),
    );
}

/** Readies an antenna, given as in a workspace, to give its gain in dBi. */
export async function probeAntenna(registry: Registry, value: unknown, read?: ReadFile): Promise<Probe<GainInput>> {
  const bench = await openBench(registry, 'antenna', value, read);
  const antenna = bench.workshop.antenna(bench.choice as ModelChoice<'antenna'>, bench.setting);
  const probe = (inputs: readonly GainInput[], form?: Form): number[] =>
    bench.measure(inputs.length, (scene) => {
      const field = fields(scene, inputs);
      const partner = {
        azimuthDeg: field('partnerAzimuthDeg', ANY, 0),
        elevationDeg: field('partnerElevationDeg', ELEVATION, 0),
      };
      const pointing = { azimuthDeg: scene.graph.of(0), elevationDeg: field('tiltDeg', ELEVATION, 0), partner };
      const towards = { azimuthDeg: field('azimuthDeg', ANY), elevationDeg: field('elevationDeg', ELEVATION, 0) };
      const tuned = inputs.some(({ frequencyMHz }) => frequencyMHz !== undefined);
      return antenna.gainDbi(
        scene,
        pointing,
        towards,
        tuned ? field('frequencyMHz', POSITIVE) : undefined,
        'beam',
        form,
      );
    });
  return Object.assign(probe, { warnings: bench.workshop.notices.warnings });
}

/** Readies a propagation model or a list of them, given as in a workspace, to give the loss in dB. */
export async function probePropagation(registry: Registry, value: unknown, read?: ReadFile): Promise<Probe<LossInput>> {
  const bench = await openBench(registry, 'propagation', value, read);
  const stack = bench.workshop.propagation(bench.choice as PropagationChoice, bench.setting);
  const probe = (inputs: readonly LossInput[], form?: Form): number[] =>
    bench.measure(inputs.length, (scene) => {
      const stray = inputs.flatMap(({ draws = {} }) => Object.keys(draws)).find((name) => !stack.draws.includes(name));
      if (stray) {
        throw new InputError({
          message: `There is no draw "${stray}".`,
          hint: `The draws are: ${stack.draws.join(', ') || 'none'}.`,
        });
      }
      const field = fields(scene, inputs);
      const end = (height: 'txHeightM' | 'rxHeightM', indoor: 'txIndoor' | 'rxIndoor'): PathEnd => ({
        heightM: field(height, NOT_NEGATIVE),
        walls: { indoor: field(indoor, [0, 1], 0), lossDb: 0, sdDb: 0 },
      });
      const paths: Paths = {
        count: inputs.length,
        frequencyMHz: field('frequencyMHz', POSITIVE),
        distanceKm: field('distanceKm', NOT_NEGATIVE),
        tx: end('txHeightM', 'txIndoor'),
        rx: end('rxHeightM', 'rxIndoor'),
        draw: (stream, law) =>
          scene.graph.list(
            inputs.map(({ draws }) => draws?.[stream.slice(stream.lastIndexOf('.') + 1)] ?? medianOf(law)),
          ),
      };
      return stack.loss(scene, paths, form).lossDb;
    });
  return Object.assign(probe, { warnings: bench.workshop.notices.warnings });
}
