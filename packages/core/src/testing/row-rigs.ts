/** Rigs for the kinds whose inputs are a few numbers: antennas, propagation models, placements and simple metrics. */
import type { Column } from '../api/column.js';
import type { ModelChoice, PropagationChoice } from '../api/manifest.js';
import type { VictimEvent } from '../api/metric.js';
import type { Scene } from '../api/scene.js';
import type { PathEnd, Paths } from '../api/system.js';
import { evaluator } from '../engine/evaluate.js';
import { openBench, type Bench } from '../engine/probe.js';
import { InputError } from '../errors.js';
import type { Form } from '../models/form.js';
import type { ModelUse } from '../models/model-use.js';
import { Notices } from '../models/notices.js';
import { createScene } from '../models/scene.js';
import { SimpleForm } from '../models/simple-form.js';
import { numeral } from '../wording.js';
import type { Span } from './random.js';
import type { OpenRigs, Rig } from './rig.js';
import { ROWS, Rows } from './rows.js';
import { chosen, type Parameters, type Subject } from './subject.js';

/** What is tried where a model states no limit. No study goes below the starts at 0. */
const OPEN_SPANS = {
  frequencyMHz: [0.01, 1e6],
  distanceKm: [0, 1000],
  txHeightM: [0, 1000],
  rxHeightM: [0, 1000],
} satisfies Record<string, Span>;

/** A placement of many transmitters gets fewer events, to stay near this many positions. */
const MOST_POSITIONS = 20_000;
const COVERAGE_RADIUS_KM = 1;

/** The model on its own. Its valid range is watched and not refused, so that the rows outside it can be found. */
export async function benchOf(subject: Subject, parameters: Parameters): Promise<Bench> {
  const { registry, entry, read } = subject;
  const bench = await openBench(registry, entry.manifest.kind, chosen(subject, parameters), read);
  return { ...bench, setting: { ...bench.setting, extrapolate: true } };
}

function spanOf({ unchecked }: Subject, { valid }: ModelUse, field: keyof typeof OPEN_SPANS): Span {
  const [from, to] = OPEN_SPANS[field];
  const min = valid[field]?.[0];
  const max = valid[field]?.[1] ?? (field === 'distanceKm' ? valid.slantDistanceKm?.[1] : undefined);
  const [low, high] = [Math.max(min ?? Math.min(from, (max ?? to) / 10), 0), max ?? Math.max(to, 10 * (min ?? 0))];
  if (max === undefined || max === null) unchecked.add(`${field} above ${numeral(high)}: "valid" sets no limit.`);
  return [low || from, high];
}

/** The stated limits of a field, which are worth trying. */
const marksOf = ({ valid }: ModelUse, field: string): number[] =>
  [...(valid[field] ?? [])].filter((end) => end !== null);

type Describe = (scene: Scene, rows: Rows, form: Form) => readonly Column[];

function rowRig({ seed }: Subject, bench: Bench, place: string, forms: readonly Form[], describe: Describe): Rig {
  const { graph } = bench.workshop;
  const evaluate = evaluator(graph);
  const rows = new Rows(graph, seed, place);
  const notices = new Notices();
  const scene = createScene(graph, notices, bench.setting);
  let columns = describe(scene, rows, forms[0]!);

  // A limit may be on a field that follows from several others, so the engine says which rows lie outside.
  const limits = notices.watches.filter(({ warning }) => warning.code === 'outside-valid-range');
  const outside = limits.map(({ condition }) => evaluate([condition], 0, ROWS.all)[0]!);
  if (outside.some((flags) => flags.includes(1))) {
    rows.kept = rows.kept.filter((row) => outside.every((flags) => flags[row] === 0));
    if (rows.kept.length > 0) columns = describe(scene, rows, forms[0]!);
  }
  const byForm = new Map([[forms[0]!, columns]]);
  const width = Math.max(...columns.map((column) => column.width));
  return {
    events: Math.min(rows.kept.length, Math.ceil(MOST_POSITIONS / width)),
    forms,
    firstInside: rows.kept.filter((row) => row < ROWS.atEnds).length,
    values(form, firstEvent, events) {
      if (!byForm.has(form)) byForm.set(form, describe(scene, rows, form));
      const parts = evaluate(byForm.get(form)!, firstEvent, events);
      // A column of width 1 stands for every slot, and one form may be that narrow where the other is not.
      const values = new Float64Array(events * parts.length * width);
      parts.forEach((part, which) => {
        const own = part.length / events;
        for (let event = 0; event < events; event++) {
          const at = (event * parts.length + which) * width;
          for (let slot = 0; slot < width; slot++) values[at + slot] = part[event * own + (slot % own)]!;
        }
      });
      return values;
    },
    inputs(event) {
      const values = evaluate([...rows.columns.values()], event, 1);
      return Object.fromEntries([...rows.columns.keys()].map((name, i) => [name, values[i]![0]]));
    },
  };
}

/** Models often take a short cut when frequency and heights are constant, as they mostly are, so both are tried. */
function varyingAndConstant(rig: (place: string, input: typeof varying) => Rig, place: string): Rig[] {
  const constant: typeof varying = ({ graph }, rows, name, span) => graph.of(rows.constant(name, span));
  return [rig(place, varying), rig(`${place} constant`, constant)];
}

const varying = (_: Scene, rows: Rows, name: string, span: Span): Column => rows.field(name, span);

export const antennaRigs: OpenRigs = async (subject, parameters, place) => {
  const bench = await benchOf(subject, parameters);
  const choice = bench.choice as ModelChoice<'antenna'>;
  const { use, model } = bench.workshop.make(choice, bench.setting);
  const antenna = bench.workshop.antenna(choice, bench.setting);
  const { peakGainDbi = 0, panels = 1, elements = 1, element } = model;
  if (!Number.isFinite(peakGainDbi)) use.fail(`gave a peak gain of ${peakGainDbi}`);
  for (const [name, count] of Object.entries({ panels, elements })) {
    if (!Number.isInteger(count) || count < 1) use.fail(`gave ${count} as its number of ${name}`);
  }
  const forms: Form[] = model.gainColumn || element?.gainColumn ? ['simple', 'column'] : ['simple'];
  const frequencies = spanOf(subject, use, 'frequencyMHz');
  const rig = (where: string, input: typeof varying): Rig =>
    rowRig(subject, bench, where, forms, (scene, rows, form) => {
      const heading = (azimuth: string, elevation: string): { azimuthDeg: Column; elevationDeg: Column } => ({
        azimuthDeg: rows.field(
          azimuth,
          [-180, 180],
          [0, -90, 90, ...marksOf(use, azimuth), ...marksOf(use, 'offAxisDeg')],
        ),
        elevationDeg: rows.field(elevation, [-90, 90], [0, ...marksOf(use, elevation)]),
      });
      const towards = heading('azimuthDeg', 'elevationDeg');
      const level = scene.graph.of(0);
      const pointing = {
        azimuthDeg: level,
        elevationDeg: level,
        partner: heading('partnerAzimuthDeg', 'partnerElevationDeg'),
      };
      const frequencyMHz = input(scene, rows, 'frequencyMHz', frequencies);
      const patterns = element ? (['beam', 'element'] as const) : (['beam'] as const);
      return patterns.map((pattern) => antenna.gainDbi(scene, pointing, towards, frequencyMHz, pattern, form));
    });
  return varyingAndConstant(rig, place);
};

export const propagationRigs: OpenRigs = async (subject, parameters, place) => {
  const bench = await benchOf(subject, parameters);
  const choices = bench.choice as PropagationChoice;
  const { use, model } = bench.workshop.make(choices[0]!, bench.setting);
  const stack = bench.workshop.propagation(choices, bench.setting);
  const forms: Form[] = model.lossColumn ? ['simple', 'column'] : ['simple'];
  const rig = (where: string, input: typeof varying): Rig =>
    rowRig(subject, bench, where, forms, (scene, rows, form) => {
      const span = (field: keyof typeof OPEN_SPANS): Span => spanOf(subject, use, field);
      const end = (side: 'tx' | 'rx', heightM: Column): PathEnd => ({
        heightM,
        walls: {
          indoor: rows.flag(`${side}Indoor`),
          // Otherwise the engine would add them, and a report would not show the model's own figures.
          lossDb: model.walls ? rows.constant(`${side}WallLossDb`, [1, 20]) : 0,
          sdDb: model.walls ? rows.constant(`${side}WallLossSdDb`, [1, 10]) : 0,
        },
      });
      const [frequencyMHz, txHeightM, rxHeightM] = (['frequencyMHz', 'txHeightM', 'rxHeightM'] as const).map((field) =>
        input(scene, rows, field, span(field)),
      ) as [Column, Column, Column];
      const distanceKm = rows.field('distanceKm', span('distanceKm'), marksOf(use, 'slantDistanceKm'));
      const [tx, rx] = [end('tx', txHeightM), end('rx', rxHeightM)];
      const draw: Paths['draw'] = (stream, law) => rows.draw(stream.slice(stream.lastIndexOf('.') + 1), law);
      return [stack.loss(scene, { count: 1, frequencyMHz, distanceKm, tx, rx, draw }, form).lossDb];
    });
  return varyingAndConstant(rig, place);
};

export const placementRigs: OpenRigs = async (subject, parameters, place) => {
  const bench = await benchOf(subject, parameters);
  const choice = bench.choice as ModelChoice<'placement'>;
  const { use, model } = bench.workshop.make(choice, bench.setting);
  const placer = bench.workshop.placement(choice, bench.setting);
  const forms = [...(model.position ? ['simple' as const] : []), ...(model.sites ? ['column' as const] : [])];
  const describe =
    (coverageRadiusKm?: number): Describe =>
    (scene, rows, form) => {
      const draw: Scene['draw'] = (name, law) => rows.draw(name, law);
      const sites = placer.place({ ...scene, draw }, { coverageRadiusKm }, form);
      const { position, heightM, azimuthDeg, elevationDeg, powerDbm } = sites;
      const extras = Object.entries({ heightM, azimuthDeg, elevationDeg, powerDbm }).flatMap(([name, column]) =>
        column && forms.length === 1 ? [use.finite(column, name)] : [],
      );
      const columns = [position.xKm, position.yKm, ...extras];
      const odd = columns.find(({ width }) => width !== 1 && width !== sites.count);
      if (odd) use.fail(`gave ${odd.width} values for ${sites.count} transmitters`);
      return columns;
    };
  try {
    return [rowRig(subject, bench, place, forms, describe())];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // It may be one that takes its size from the system whose link it places.
    return [rowRig(subject, bench, place, forms, describe(COVERAGE_RADIUS_KM))];
  }
};

const LEVELS_DBM: Span = [-200, 50];

/** None for a metric that has only the column form. */
export const metricRigs: OpenRigs = async (subject, parameters, place) => {
  const bench = await benchOf(subject, parameters);
  const { use, model } = bench.workshop.make(bench.choice as ModelChoice<'metric'>, bench.setting);
  if (!model.value) return [];
  const describe: Describe = (_, rows) => {
    const simple = new SimpleForm(use);
    const level = (name: string): Column => rows.field(name, LEVELS_DBM, [-100]);
    const event = simple.view<VictimEvent>({
      wantedDbm: level('wantedDbm'),
      noiseDbm: level('noiseDbm'),
      interferenceDbm: level('interferenceDbm'),
    });
    return [
      use.finite(
        simple.column(model, () => model.value!(event)),
        'a value',
      ),
    ];
  };
  return [rowRig(subject, bench, place, ['simple'], describe)];
};
