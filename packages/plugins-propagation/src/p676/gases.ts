import type { Column } from '@guardband/core/plugin';
import { lineByLine, type Air } from './lines.js';

/** The specific attenuation of one state of the air, in dB/km. */
export interface Gases {
  dbPerKm(frequencyGHz: number): number;
  dbPerKmColumn(frequencyGHz: Column): Column;
}

/** A prime, so that evenly spaced channels spread over all the slots. */
const CACHE_SLOTS = 4093;

/** Sums the 79 lines once for each frequency in use, in fixed memory however many frequencies are drawn. */
export function gasesOf(air: Air): Gases {
  const attenuation = lineByLine(air);
  const frequenciesGHz = new Float64Array(CACHE_SLOTS).fill(NaN);
  const valuesDbPerKm = new Float64Array(CACHE_SLOTS);

  function dbPerKm(frequencyGHz: number): number {
    const slot = (Math.round(frequencyGHz * 1e6) >>> 0) % CACHE_SLOTS;
    if (frequenciesGHz[slot] !== frequencyGHz) {
      frequenciesGHz[slot] = frequencyGHz;
      valuesDbPerKm[slot] = attenuation(frequencyGHz);
    }
    return valuesDbPerKm[slot]!;
  }

  function dbPerKmColumn(frequencyGHz: Column): Column {
    const { graph, constant, width } = frequencyGHz;
    if (constant !== undefined) return graph.of(dbPerKm(constant));
    return graph.stage({
      // Equal air shares one stage across the cases of a study.
      key: `p676 ${air.pressureHpa} ${air.temperatureC} ${air.waterVapourGPerM3}`,
      inputs: [frequencyGHz],
      widths: [width],
      compute(inputs, outputs, { events }) {
        for (let i = 0; i < events * width; i++) outputs[0]![i] = dbPerKm(inputs[0]![i]!);
      },
    })[0]!;
  }

  return { dbPerKm, dbPerKmColumn };
}
