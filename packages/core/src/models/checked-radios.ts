/** Transmitters and receivers, wrapped so that what they throw or get wrong is put in their name. */
import type { Emission, Receiver, Reception, Transmitter } from '../api/radio.js';
import { lazy } from '../geometry/lazy.js';
import type { Made, ModelUse } from './model-use.js';

function checkedEmission(use: ModelUse, emission: Emission): Emission {
  return lazy<Emission>({
    powerMw: () => use.finite(emission.powerMw, 'a power'),
    frequencyMHz: () => use.finite(emission.frequencyMHz, 'a frequency'),
    terms: () => use.attempt(() => emission.terms),
    channel: () => use.attempt(() => emission.channel),
    inBand: () => (band, spread) =>
      use.attempt(() =>
        emission.inBand(band, spread).map((part) => ({ ...part, powerMw: use.finite(part.powerMw, 'a power') })),
      ),
  });
}

function checkedReception(use: ModelUse, reception: Reception): Reception {
  const { band, criteria, noiseDbm, sensitivityDbm, maxWantedDbm, blockingPattern } = reception;
  if (!(band.widthMHz > 0)) use.fail(`gave a bandwidth of ${band.widthMHz}`);
  for (const [name, value] of Object.entries({ ...criteria, sensitivityDbm, maxWantedDbm })) {
    if (Number.isNaN(value)) use.fail(`gave NaN for ${name}`);
  }
  return {
    band: { ...band, centreMHz: use.finite(band.centreMHz, 'a frequency') },
    criteria,
    noiseDbm: noiseDbm && use.finite(noiseDbm, 'a noise level'),
    sensitivityDbm,
    maxWantedDbm,
    blockingPattern,
    blocking:
      reception.blocking &&
      ((signal, spread) => use.attempt(() => use.finite(reception.blocking!(signal, spread), 'a blocking share'))),
    intermodulationMw:
      reception.intermodulationMw &&
      ((carriers) => use.attempt(() => use.finite(reception.intermodulationMw!(carriers), 'a power'))),
    overloadingDb: reception.overloadingDb && ((carriers) => use.attempt(() => reception.overloadingDb!(carriers))),
  };
}

export function checkedTransmitter({ use, model }: Made<'transmitter'>): Transmitter {
  return { transmit: (context) => use.attempt(() => checkedEmission(use, model.transmit(context))) };
}

export function checkedReceiver({ use, model }: Made<'receiver'>): Receiver {
  return {
    sensitivityDbm: model.sensitivityDbm,
    receive: (context) => use.attempt(() => checkedReception(use, model.receive(context))),
  };
}
