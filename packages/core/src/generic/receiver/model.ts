import { toDb, type Distribution, type Receiver, type Services } from '../../plugin.js';
import { selectivityOf, type BlockingParameters } from './blocking.js';
import { overCarriers } from './carriers.js';
import { checkConsistent } from './criteria.js';
import { intermodulationOf, type IntermodulationParameters } from './intermodulation.js';
import { overloadRatio, type Overloading } from './overloading.js';

interface Parameters extends BlockingParameters, IntermodulationParameters {
  readonly noiseFloor?: Distribution;
  readonly noiseFigure?: number;
  readonly noiseTemperature?: number;
  readonly dynamicRange?: number;
  readonly overloading?: Overloading;
}

/** Boltzmann's constant, in mW per kelvin and MHz. */
const BOLTZMANN = 1.380649e-14;
const ROOM_K = 290;

function noiseDbm(parameters: Parameters, bandwidthMHz: number, services: Services): Distribution | undefined {
  const { noiseFloor, noiseFigure, noiseTemperature } = parameters;
  const [first, second] = (['noiseFloor', 'noiseFigure', 'noiseTemperature'] as const).filter(
    (key) => parameters[key] !== undefined,
  );
  if (second)
    services.refuse(`${first} and ${second} both set the noise.`, { parameter: second, hint: 'Keep one of them.' });
  if (noiseFigure !== undefined) return toDb(BOLTZMANN * ROOM_K * bandwidthMHz) + noiseFigure;
  return noiseTemperature === undefined ? noiseFloor : toDb(BOLTZMANN * noiseTemperature * bandwidthMHz);
}

/** A band with criteria, and whichever of blocking, intermodulation and overloading it is given. */
export default function genericReceiver(parameters: Parameters, services: Services): Receiver {
  const { bandwidth, criteria, sensitivity, dynamicRange } = parameters;
  if (criteria) checkConsistent(criteria, services);
  if (dynamicRange !== undefined && sensitivity === undefined) {
    services.refuse('A dynamic range starts at the sensitivity, which is not given.', { parameter: 'dynamicRange' });
  }
  const selectivity = selectivityOf(parameters, services);
  const intermodulation = intermodulationOf(parameters, services);
  const overload = parameters.overloading && overloadRatio(parameters.overloading, services);

  return {
    sensitivityDbm: sensitivity,
    receive({ scene, frequencyMHz }) {
      if (bandwidth === undefined)
        return services.refuse("A victim's receiver needs a bandwidth.", {
          hint: 'Add one, such as bandwidth: 200 kHz.',
        });
      if (!criteria)
        return services.refuse("A victim's receiver needs criteria.", {
          hint: 'Add one, such as criteria: { I/N: -6 dB }.',
        });
      const band = { centreMHz: frequencyMHz, widthMHz: bandwidth };
      const noiseLaw = noiseDbm(parameters, bandwidth, services);
      const noise = noiseLaw === undefined ? undefined : scene.draw('noise', noiseLaw);
      return {
        band,
        criteria,
        noiseDbm: noise,
        sensitivityDbm: sensitivity,
        maxWantedDbm: dynamicRange === undefined ? undefined : sensitivity! + dynamicRange,
        blocking: selectivity && ((signal) => selectivity.share(signal, band)),
        intermodulationMw: intermodulation && ((carriers) => intermodulation(carriers, band, noise)),
        overloadingDb: overload && ((carriers) => overCarriers(carriers, frequencyMHz, overload).toDb()),
      };
    },
  };
}
