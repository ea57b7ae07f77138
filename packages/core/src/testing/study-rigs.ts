/** Rigs for the kinds that only make sense in a study: transmitters, receivers, systems and metrics. */
import type { Kind } from '../api/manifest.js';
import { createPlan } from '../engine/create-plan.js';
import type { Plan } from '../engine/plan.js';
import { InputError, ModelError } from '../errors.js';
import { Registry } from '../registry/registry.js';
import type { ModelEntry } from '../study.js';
import { loadStudy } from '../workspace/load.js';
import type { OpenRigs, Rig } from './rig.js';
import { chosen, type Parameters, type Subject } from './subject.js';

const STAND_IN = { model: 'guardband-stand-in' };
const WORKSPACE = 'test study';

function standIn(kind: Kind): ModelEntry {
  return {
    manifest: {
      kind,
      id: STAND_IN.model,
      title: 'Stand-in',
      source: 'None',
      module: '',
      parameters: { type: 'object' },
    },
    package: { name: '@guardband/core', version: '0.0.0' },
    moduleUrl: new URL('./stand-in.js', import.meta.url).href,
  };
}

const STATION = { height: '10 m', antenna: STAND_IN };
const LINK = { placement: { model: 'polar', distance: { uniform: ['10 m', '5 km'] } }, propagation: STAND_IN };
const TRANSMITTER = {
  power: { uniform: ['-30 dBm', '60 dBm'] },
  bandwidth: '10 kHz',
  aclr: '40 dB',
  dutyCycle: '70 %',
};
const RECEIVER = { bandwidth: '10 kHz', noiseFloor: '-110 dBm', acs: '40 dB', criteria: { 'I/N': '0 dB' } };

function generic(
  frequency: Parameters[string],
  { transmitter = {}, receiver = {} }: Record<string, Parameters> = {},
): Parameters {
  const own = (given: Parameters, usual: Parameters): Parameters => ({ ...STATION, ...(given.model ? given : usual) });
  return { frequency, transmitter: own(transmitter, TRANSMITTER), receiver: own(receiver, RECEIVER), link: LINK };
}

/** A study in which the model meets a generic system. */
interface Role {
  readonly name: string;
  readonly victim: Parameters;
  readonly interferer: Parameters;
  readonly metrics?: readonly Parameters[];
}

function rolesOf(subject: Subject, parameters: Parameters): Role[] {
  const model = chosen(subject, parameters);
  const { kind, parameters: schema } = subject.entry.manifest;
  if (kind === 'system') {
    // The other system shares its frequency where that can be told, since a mask covers only so many offsets.
    const { default: usual, unit = 'MHz' } = schema.properties?.frequency ?? {};
    const other = generic(parameters.frequency ?? (typeof usual === 'number' ? `${usual} ${unit}` : '1000 MHz'));
    return [
      { name: 'a victim', victim: model, interferer: other },
      { name: 'an interferer', victim: other, interferer: model },
    ];
  }
  const [centred, beside] = ['1000 MHz', { choice: ['1000 MHz', '1000.025 MHz'] }];
  const plain = { victim: generic(centred), interferer: generic(beside) };
  if (kind === 'metric') return [{ ...plain, name: 'a metric', metrics: [model] }];
  if (kind === 'receiver')
    return [{ ...plain, name: "a victim's receiver", victim: generic(centred, { receiver: model }) }];
  return [
    { ...plain, name: 'an interferer', interferer: generic(beside, { transmitter: model }) },
    { ...plain, name: 'the wanted transmitter', victim: generic(centred, { transmitter: model }) },
  ];
}

function planOf(
  { registry, read, seed }: Subject,
  { victim, interferer, metrics = [] }: Role,
  count: number,
): Promise<Plan> {
  const placement = { ...LINK.placement, count };
  const interference = [{ from: 'interferer', to: 'victim', placement, propagation: STAND_IN }];
  const systems = { victim, interferer };
  const text = JSON.stringify({ format: 1, events: 1, seed, extrapolate: true, systems, interference, metrics });
  return createPlan(
    loadStudy({
      workspace: WORKSPACE,
      read: (path) => (path === WORKSPACE ? new TextEncoder().encode(text) : read(path)),
      registry: new Registry([...registry.models, standIn('antenna'), standIn('propagation')]),
    }),
  );
}

function numbersIn(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(numbersIn) : [];
}

/** One rig for the levels at the victim in each event, and one for the result as a whole. */
function rigsOf(plan: Plan, { name }: Role, events: number): Rig[] {
  const signals = Object.entries(plan.victims[0]![0]!.signals).filter(([signal]) => /RSS/.test(signal));
  const levels: Rig['values'] = (_, firstEvent, count) => {
    const columns = signals.map(([, { value }]) => value);
    const parts = plan.evaluate(columns, firstEvent, count);
    // Minus infinity is the level of silence.
    const bad = parts.findIndex((part) => part.includes(NaN) || part.includes(Infinity));
    if (bad >= 0) throw new ModelError(`As ${name}, it leads to a ${signals[bad]![0]} that is NaN or infinite.`);
    const ofEvent = (event: number): number[] =>
      parts.flatMap((part, i) => [...part.subarray(event * columns[i]!.width, (event + 1) * columns[i]!.width)]);
    return Float64Array.from(Array.from({ length: count }, (_, event) => ofEvent(event)).flat());
  };
  const result = (): Float64Array => {
    const numbers = Float64Array.from(numbersIn(plan.read(plan.simulate(0, events)).cases));
    if (numbers.includes(NaN)) throw new ModelError(`As ${name}, it leads to a result that holds NaN.`);
    return numbers;
  };
  const rig = { forms: ['column'] as const, firstInside: 0 };
  return [
    { ...rig, events, values: levels },
    { ...rig, events: 1, values: result },
  ];
}

/** A role that the model refuses is passed over, unless it refuses all. */
export const studyRigs: OpenRigs = async (subject, parameters, place) => {
  // A system may be a whole network, whose events cost far more.
  const [events, interferers] = subject.entry.manifest.kind === 'system' ? [8, 2] : [128, 3];
  const rigs: Rig[] = [];
  const refusals = new Map<string, InputError>();
  for (const role of rolesOf(subject, parameters)) {
    try {
      rigs.push(...rigsOf(await planOf(subject, role, interferers), role, events));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refusals.set(role.name, new InputError(error.problems.map(({ message, hint }) => ({ message, hint }))));
    }
  }
  if (rigs.length === 0) throw [...refusals.values()][0]!;
  if (place === 'example 1') {
    for (const [name, { problems }] of refusals) {
      subject.unchecked.add(`The first example as ${name}: ${problems[0]!.message}`);
    }
  }
  return rigs;
};
