import type {
  Band,
  Column,
  Distribution,
  Emission,
  EmissionMaskInput,
  EmittedPower,
  Services,
  SpectrumInput,
  Spread,
  Term,
  Transmitter,
  TransmitterContext,
} from '../../plugin.js';

interface PowerControl {
  readonly threshold: number;
  readonly step: number;
  readonly range: number;
}

interface Parameters extends SpectrumInput {
  readonly power: Distribution;
  readonly emissionFloor?: EmissionMaskInput;
  readonly powerControl?: PowerControl;
  readonly dutyCycle: number;
}

/** Keeps an excess of exactly so many steps from rounding down to one fewer. */
const ROUNDING_DB = 1e-9;

/** Whole steps down while the own receiver has more than it needs, and the whole range once it has that to spare. */
function controlDb({ threshold, step, range }: PowerControl, receivedDbm: Column): Column {
  const excessDb = receivedDbm.minus(threshold - ROUNDING_DB).max(0);
  return excessDb.atLeast(range).choose(-range, excessDb.over(step).floor().times(-step));
}

/** The power, and whether it is on. The victim's own transmitter is always on, and at full power. */
function output(parameters: Parameters, context: TransmitterContext): { powerMw: Column; on: Column; terms: Term[] } {
  const { scene, count } = context;
  const { powerControl, dutyCycle } =
    context.role === 'interferer' ? parameters : { powerControl: undefined, dutyCycle: 100 };
  const fullDbm = context.powerDbm ?? scene.draw('power', parameters.power, count);
  const stepDb = powerControl && controlDb(powerControl, fullDbm.minus(context.linkLossDb()));
  const on = dutyCycle === 100 ? scene.graph.of(1) : scene.draw('on', 'uniform', count).lessThan(dutyCycle / 100);
  const terms: Term[] = [{ label: 'Transmit power', unit: 'dBm', value: fullDbm }];
  if (stepDb) terms.push({ label: 'Power control', unit: 'dB', value: stepDb });
  if (dutyCycle < 100) terms.push({ label: 'On or off', unit: 'dB', value: on.toDb() });
  return {
    powerMw: fullDbm
      .plus(stepDb ?? 0)
      .fromDb()
      .times(on),
    on,
    terms,
  };
}

/** A power with a spectrum about one carrier. */
export default function genericTransmitter(parameters: Parameters, services: Services): Transmitter {
  const { emissionMask, aclr, emissionFloor } = parameters;
  const floor = emissionFloor && services.emissionFloor(emissionFloor, 'emissionFloor');
  // A wrong mask is refused even in a study that does not use it.
  if (emissionMask || aclr !== undefined) services.spectrum(parameters);

  return {
    transmit(context): Emission {
      const { frequencyMHz } = context;
      const { powerMw, on, terms } = output(parameters, context);

      function inBand(band: Band, spread: Spread): EmittedPower[] {
        const share = services.spectrum(parameters).share(spread(frequencyMHz), band);
        if (share.constant === 0 && !floor) {
          services.warn('no-leakage', "With no mask and no ACLR, none of this power falls in the victim's band.", {
            hint: 'Give an emissionMask or an aclr.',
          });
        }
        const maskedMw = spread(powerMw).times(share);
        // The floor applies to the integral, and power control does not lower it.
        return [
          { powerMw: floor ? maskedMw.max(floor.power(spread(frequencyMHz), band).times(spread(on))) : maskedMw },
        ];
      }

      return {
        powerMw,
        terms,
        frequencyMHz,
        inBand,
        get channel() {
          return services.spectrum(parameters).channel(frequencyMHz);
        },
      };
    },
  };
}
