import { inject, injectable } from 'inversify';
import type { Services } from '../api/factory.js';
import type { Kind, ModelChoice, PropagationChoice } from '../api/manifest.js';
import type { CompilingGraph } from '../columns/program.js';
import { readCsv } from '../files/csv.js';
import { decodeText } from '../files/text.js';
import { adjacentSelectivity, maskSelectivity } from '../spectrum/selectivity.js';
import { Mask } from '../spectrum/mask.js';
import { readCurve, type SpectrumTools } from '../spectrum/points.js';
import { createSpectrum } from '../spectrum/spectrum.js';
import { checkedReceiver, checkedTransmitter } from './checked-radios.js';
import { ModelUse, type Made, type Setting } from './model-use.js';
import { Notices } from './notices.js';
import { MountedAntenna } from './ready-antenna.js';
import { Placer } from './ready-placement.js';
import { PropagationStack } from './ready-propagation.js';
import { GRAPH, MODEL_FINDER, type ModelFinder } from './tokens.js';

/** Within a study a file's name stands for its bytes. */
function keyOf(parts: readonly unknown[]): string {
  return JSON.stringify(parts, (_, value: unknown) =>
    value && typeof value === 'object' && 'bytes' in value && 'name' in value ? value.name : value,
  );
}

/**
 * Makes the models that a workspace chose. Cases that choose the same at the same place get the very same object,
 * so its tables are prepared once and its stages are computed once.
 */
@injectable()
export class Workshop {
  readonly #made = new Map<string, unknown>();

  constructor(
    @inject(MODEL_FINDER) private readonly find: ModelFinder,
    @inject(GRAPH) readonly graph: CompilingGraph,
    @inject(Notices) readonly notices: Notices,
  ) {}

  make<K extends Kind>(choice: ModelChoice<K>, setting: Setting): Made<K> {
    return this.#once(['model', choice.kind, choice.model, choice.path, choice.parameters, setting.extrapolate], () => {
      const { entry, factory } = this.find(choice.kind, choice.model);
      const use = new ModelUse(entry, choice, setting);
      const model = use.attempt(() => factory(choice.parameters, this.#services(use)));
      if (typeof model !== 'object' || !model || 'then' in model) use.fail('has a factory that gave no model');
      return { use, model };
    });
  }

  antenna(choice: ModelChoice<'antenna'>, setting: Setting): MountedAntenna {
    const { use, model } = this.make(choice, setting);
    return new MountedAntenna(use, model);
  }

  propagation(choices: PropagationChoice, setting: Setting): PropagationStack {
    return this.#once(['stack', choices, setting.extrapolate], () => {
      const layers = choices.map((choice) => {
        const [fromKm = 0, toKm = Infinity] = choice.range ?? [];
        return { ...this.make(choice, setting), fromKm, toKm };
      });
      return new PropagationStack(layers);
    });
  }

  placement(choice: ModelChoice<'placement'>, setting: Setting): Placer {
    return this.#once(['placer', choice, setting.extrapolate], () => {
      const { use, model } = this.make(choice, setting);
      return new Placer(use, model);
    });
  }

  #once<T>(parts: readonly unknown[], make: () => T): T {
    const key = keyOf(parts);
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key) as T;
  }

  #services(use: ModelUse): Services {
    const { setting } = use;
    const tools: SpectrumTools = {
      refuse: (message, subject) => use.refuse(message, subject),
      warn: (code, message, subject) => use.warn(code, message, subject),
      readCsv,
    };
    const shared = <T>(parts: readonly unknown[], make: () => T): T => this.#once([use.choice.path, ...parts], make);
    return {
      ...tools,
      limit: (valid) => use.limit(valid),
      readText: (file) => decodeText(file.bytes, file.name),
      antenna: (choice) => this.antenna(choice, setting),
      propagation: (choice) => this.propagation(choice, setting).requirePathModel(),
      placement: (choice) => this.placement(choice, setting),
      transmitter: (choice) => checkedTransmitter(this.make(choice, setting)),
      receiver: (choice) => checkedReceiver(this.make(choice, setting)),
      spectrum: ({ emissionMask, bandwidth, aclr }, parameter) => {
        const input = { emissionMask, bandwidth, aclr };
        return shared(['spectrum', input, parameter], () => createSpectrum(input, parameter, tools));
      },
      adjacentSelectivity: (acsDb, parameter) => adjacentSelectivity(acsDb, parameter, tools),
      maskSelectivity: (...mask) => shared(['selectivity', mask], () => maskSelectivity(tools, ...mask)),
      emissionFloor: (floor, parameter) =>
        shared(['floor', floor, parameter], () => new Mask(floor, 'dBm', parameter, tools)),
      curve: (curve, parameter, unit) =>
        shared(['curve', curve, parameter], () => readCurve(curve, unit, parameter, tools)),
    };
  }
}
