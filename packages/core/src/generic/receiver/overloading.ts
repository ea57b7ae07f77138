import { fromDb, type CurveInput, type Services } from '../../plugin.js';
import { levelAt, ROUNDING_MHZ, type OverCarriers } from './carriers.js';

/** The parameters of overloading. */
export interface Overloading {
  readonly threshold: CurveInput;
  readonly filter?: CurveInput;
}

/** The largest ratio of filtered power to threshold. Carriers add only where their frequencies are equal. */
export function overloadRatio({ threshold, filter = 0 }: Overloading, services: Services): OverCarriers {
  const read = (curve: CurveInput, name: string, unit: 'dB' | 'dBm'): ((offsetMHz: number) => number) =>
    levelAt(services.curve(curve, `overloading.${name}`, unit), `overloading.${name}`, services);
  const [thresholdDbm, filterDb] = [read(threshold, 'threshold', 'dBm'), read(filter, 'filter', 'dB')];
  return (powersMw, offsetsMHz, count) => {
    let largest = 0;
    for (let i = 0; i < count; i++) {
      if (powersMw[i] === 0) continue;
      const offsetMHz = offsetsMHz[i]!;
      let sumMw = 0;
      for (let j = i; j < count; j++) {
        if (Math.abs(offsetsMHz[j]! - offsetMHz) > ROUNDING_MHZ) continue;
        sumMw += powersMw[j]!;
        powersMw[j] = 0;
      }
      largest = Math.max(largest, sumMw * fromDb(-filterDb(offsetMHz) - thresholdDbm(offsetMHz)));
    }
    return largest;
  };
}
