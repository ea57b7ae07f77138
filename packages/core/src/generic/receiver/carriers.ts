/** What intermodulation and overloading share: both look at all of an event's carriers together. */
import { lookUp, type Carriers, type Column, type Services, type Table } from '../../plugin.js';

/** Offsets are differences of carriers, so they carry this much rounding. */
export const ROUNDING_MHZ = 1e-9;

/** Gives one value from the powers and the offsets from the victim of the first `count` carriers, those that are on. */
export type OverCarriers = (powersMw: Float64Array, offsetsMHz: Float64Array, count: number) => number;

/** The value of `compute` in each event, for one receiver. */
export function overCarriers(groups: readonly Carriers[], centreMHz: Column, compute: OverCarriers): Column {
  const inputs = groups.flatMap(({ powerMw, frequencyMHz }) => [powerMw, frequencyMHz.minus(centreMHz)]);
  const counts = groups.map(({ count }) => count);
  const most = counts.reduce((sum, count) => sum + count, 0);
  const [powersMw, offsetsMHz] = [new Float64Array(most), new Float64Array(most)];
  return centreMHz.graph.stage({
    key: compute,
    // Columns of width 1 do not show how many carriers they stand for, and stages must differ when that does.
    inputs: [...inputs, ...counts.map((count) => centreMHz.graph.of(count))],
    widths: [1],
    compute(from, [output], { events }) {
      const at = (input: number, event: number, slot: number): number => {
        const { width } = inputs[input]!;
        return from[input]![width === 1 ? event : event * width + slot]!;
      };
      for (let event = 0; event < events; event++) {
        let on = 0;
        for (let group = 0; group < counts.length; group++) {
          for (let slot = 0; slot < counts[group]!; slot++) {
            powersMw[on] = at(2 * group, event, slot);
            offsetsMHz[on] = at(2 * group + 1, event, slot);
            if (powersMw[on]! > 0) on++;
          }
        }
        output![event] = compute(powersMw, offsetsMHz, on);
      }
    },
  })[0]!;
}

/** Reads a curve, and refuses an offset that it does not cover. */
export function levelAt(curve: number | Table, parameter: string, services: Services): (offsetMHz: number) => number {
  if (typeof curve === 'number') return () => curve;
  const [fromMHz, toMHz] = [curve.x[0]!, curve.x.at(-1)!];
  return (offsetMHz) => {
    if (offsetMHz >= fromMHz - ROUNDING_MHZ && offsetMHz <= toMHz + ROUNDING_MHZ) return lookUp(curve, offsetMHz);
    return services.refuse(
      `The curve covers offsets of ${fromMHz} to ${toMHz} MHz, but is needed at ${Number(offsetMHz.toPrecision(7))} MHz.`,
      { parameter, hint: 'Add points to cover every offset that can occur.' },
    );
  };
}
