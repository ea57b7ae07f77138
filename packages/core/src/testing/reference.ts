import type { Kind, ModelChoice, ReferenceRow } from '../api/manifest.js';
import type { VictimEvent } from '../api/metric.js';
import type { GainInput, LossInput } from '../api/probe.js';
import type { Scene } from '../api/scene.js';
import { medianOf } from '../columns/distributions.js';
import { probeAntenna, probePropagation } from '../engine/probe.js';
import { formatProblem, InputError } from '../errors.js';
import type { Form } from '../models/form.js';
import { counted, numeral, quote, suggest } from '../wording.js';
import { failed, passed, skipped, type Verdict } from './report.js';
import { benchOf } from './row-rigs.js';
import { chosen, faultOf, type Parameters, type Subject } from './subject.js';

const FORMS: readonly Form[] = ['simple', 'column'];

const keysOf = <Input>(fields: Record<keyof Input, 0>): string[] => Object.keys(fields);
const GAIN_INPUTS = keysOf<GainInput>({
  azimuthDeg: 0,
  elevationDeg: 0,
  tiltDeg: 0,
  partnerAzimuthDeg: 0,
  partnerElevationDeg: 0,
  frequencyMHz: 0,
});
const LOSS_INPUTS = keysOf<LossInput>({
  frequencyMHz: 0,
  distanceKm: 0,
  txHeightM: 0,
  rxHeightM: 0,
  txIndoor: 0,
  rxIndoor: 0,
  draws: 0,
});
const LEVELS = keysOf<VictimEvent>({ wantedDbm: 0, noiseDbm: 0, interferenceDbm: 0 });

/** A misspelt input would otherwise leave its field at the default, and the row would test something else. */
function known<Input>(inputs: Parameters, names: readonly string[]): Input {
  for (const [name, value] of Object.entries(inputs)) {
    if (!names.includes(name))
      throw new InputError({ message: `Unknown input ${quote(name)}.`, hint: suggest(name, names) });
    if (name !== 'draws' && typeof value !== 'number')
      throw new InputError({ message: `${name} must be a plain number.` });
  }
  return inputs as Input;
}

/** The figure that a row is about, in each form. */
type Figures = (subject: Subject, parameters: Parameters, inputs: Parameters) => Promise<number[]>;

const FIGURES: { readonly [K in Kind]?: Figures } = {
  async antenna(subject, parameters, inputs) {
    const probe = await probeAntenna(subject.registry, chosen(subject, parameters), subject.read);
    return FORMS.flatMap((form) => probe([known<GainInput>(inputs, GAIN_INPUTS)], form));
  },
  async propagation(subject, parameters, inputs) {
    const probe = await probePropagation(subject.registry, chosen(subject, parameters), subject.read);
    return FORMS.flatMap((form) => probe([known<LossInput>(inputs, LOSS_INPUTS)], form));
  },
  async placement(subject, parameters, inputs) {
    const bench = await benchOf(subject, parameters);
    const choice = bench.choice as ModelChoice<'placement'>;
    const draws = known<Record<string, number>>(
      inputs,
      Object.keys(bench.workshop.make(choice, bench.setting).model.draws ?? {}),
    );
    const draw: Scene['draw'] = (name, law) => bench.workshop.graph.of(draws[name] ?? medianOf(law));
    const placer = bench.workshop.placement(choice, bench.setting);
    return FORMS.flatMap((form) =>
      bench.measure(1, (scene) => placer.place({ ...scene, draw }, {}, form).position.distanceKm),
    );
  },
  async metric(subject, parameters, inputs) {
    const bench = await benchOf(subject, parameters);
    const { use, model } = bench.workshop.make(bench.choice as ModelChoice<'metric'>, bench.setting);
    if (!model.value) use.fail('has no function value, so a row cannot be held to it');
    return [use.attempt(() => model.value!(known<VictimEvent>(inputs, LEVELS)))];
  },
};

async function missOf(subject: Subject, figures: Figures, row: ReferenceRow): Promise<string | undefined> {
  const { parameters = {}, inputs, expected, tolerance } = row;
  try {
    const values = await figures(subject, parameters, inputs);
    const at = values.findIndex((value) => !(Math.abs(value - expected) <= tolerance));
    if (at < 0) return undefined;
    const who = values.every((value) => Object.is(value, values[0])) ? 'It' : `The ${FORMS[at]} form`;
    return `${who} gives ${numeral(Number(values[at]))}, not ${expected} ± ${tolerance}.`;
  } catch (error) {
    return error instanceof InputError ? formatProblem(error.problems[0]!) : faultOf(subject, error);
  }
}

/** Holds the model to the figures that its manifest cites. */
export async function checkReference(subject: Subject): Promise<Verdict> {
  const { kind, reference = [] } = subject.entry.manifest;
  const figures = FIGURES[kind];
  if (!figures) {
    const why = `A ${kind} gives no one figure for a row to hold. Check its numbers with a study, in a test of your own.`;
    return reference.length > 0 ? failed(why) : skipped(why);
  }
  if (reference.length === 0)
    return skipped('The manifest has no "reference" rows, so nothing shows that its numbers are right.');
  const misses: string[] = [];
  for (const [i, row] of reference.entries()) {
    const miss = await missOf(subject, figures, row);
    if (miss) misses.push(`Row ${i + 1} (${row.source}): ${miss}`);
  }
  return misses.length > 0
    ? failed(misses.join('\n'))
    : passed(`${counted(reference.length, 'row')} within tolerance.`);
}
