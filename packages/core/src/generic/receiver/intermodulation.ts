import {
  fromDb,
  type Band,
  type Carriers,
  type Column,
  type Criteria,
  type CurveInput,
  type Services,
} from '../../plugin.js';
import { levelAt, overCarriers, ROUNDING_MHZ, type OverCarriers } from './carriers.js';
import { completed } from './criteria.js';

/** The parameters that intermodulation reads. */
export interface IntermodulationParameters {
  readonly intermodulation?: { readonly rejection: CurveInput };
  readonly bandwidth?: number;
  readonly sensitivity?: number;
  readonly criteria?: Criteria;
}

/** The power of the products, given the receiver's band and noise. */
export type Intermodulation = (carriers: readonly Carriers[], band: Band, noiseDbm: Column | undefined) => Column;

/** `Σ R_i² R_j / IMR³` over all ordered pairs, whose product lies at `2 f_i − f_j`. */
function sumOfProducts(passed: (offsetMHz: number) => number): OverCarriers {
  return (powersMw, offsetsMHz, count) => {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      let partners = 0;
      for (let j = 0; j < count; j++)
        if (j !== i) partners += powersMw[j]! * passed(2 * offsetsMHz[i]! - offsetsMHz[j]!);
      sum += powersMw[i]! ** 2 * partners;
    }
    return sum;
  };
}

/** Third order, two signals: `I = 2 R_i + R_j − 3 IMR − 3 sens − 3 ((N+I)/N − I/N) + N`. */
export function intermodulationOf(
  parameters: IntermodulationParameters,
  services: Services,
): Intermodulation | undefined {
  const { intermodulation, bandwidth = 0, sensitivity, criteria = {} } = parameters;
  if (!intermodulation) return undefined;
  const parameter = 'intermodulation.rejection';
  const refuse = (needs: string): never =>
    services.refuse(`Intermodulation needs ${needs}.`, {
      parameter: 'intermodulation',
      hint: 'Add that to the receiver.',
    });
  const { '(N+I)/N': riseDb, 'I/N': inrDb } = completed(criteria);
  if (sensitivity === undefined) return refuse('the sensitivity');
  if (riseDb === undefined || inrDb === undefined) return refuse('the criterion I/N or (N+I)/N');
  if (Math.abs(inrDb) > 0.1) {
    const message = `The intermodulation formula meets its own test condition only at I/N = 0 dB; here it is ${(2 * inrDb).toFixed(1)} dB off.`;
    services.warn('intermodulation-reference', message, { parameter });
  }

  const curve = services.curve(intermodulation.rejection, parameter, 'dB');
  const rejectionDb = levelAt(curve, parameter, services);
  const flat = typeof curve === 'number' ? fromDb(-3 * curve) : undefined;
  const products = sumOfProducts(
    flat === undefined
      ? (offsetMHz) => fromDb(-3 * rejectionDb(offsetMHz))
      : (offsetMHz) => (Math.abs(offsetMHz) <= bandwidth / 2 + ROUNDING_MHZ ? flat : 0),
  );
  return (carriers, { centreMHz }, noiseDbm) => {
    const scaleDb = (noiseDbm ?? refuse('the noise level')).minus(3 * (sensitivity + riseDb - inrDb));
    return overCarriers(carriers, centreMHz, products).times(scaleDb.fromDb());
  };
}
