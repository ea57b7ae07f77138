/** Readies an antenna for `gain`, and a propagation model for `loss`. */
import {
  probeAntenna,
  probePropagation,
  probeSpread,
  type GainInput,
  type LossInput,
  type ReadFile,
  type Registry,
} from '@guardband/core';
import type { Gauge, Reading } from './command.js';

export async function gainGauge(registry: Registry, model: unknown, read: ReadFile): Promise<Gauge> {
  const probe = await probeAntenna(registry, model, read);
  return {
    warnings: probe.warnings,
    read(points) {
      const values = probe(points as unknown as GainInput[]);
      const series = [{ title: 'Gain', unit: 'dBi', decimals: 2, values }];
      return { series, figures: values.map((gainDbi) => ({ gainDbi })), notes: [] };
    },
  };
}

const PERCENTS = [5, 50, 95];
/** Beyond this, the draws at their medians do not stand for the median of the whole. */
const SKEW_DB = 0.15;

/** The percentiles are shown if anything varies, and the middle one only if the median does not tell it. */
function lossReading(medians: readonly number[], spreads: readonly number[][]): Reading {
  const strays = (k: number, byDb: number): boolean => spreads.some((at, i) => Math.abs(at[k]! - medians[i]!) > byDb);
  const [varies, skewed] = [strays(0, 1e-6) || strays(2, 1e-6), strays(1, SKEW_DB)];
  const percentiles = PERCENTS.flatMap((percent, k) =>
    (percent === 50 ? skewed : varies)
      ? { title: `${percent}%`, unit: 'dB', decimals: 1, values: spreads.map((at) => at[k]!) }
      : [],
  );
  const notes = [
    varies
      ? 'The median takes each random draw at its own median. With all variation, a percentage of paths lose no more than shown.'
      : 'Variation: none between the 5% and 95% points.',
    ...(skewed ? ['Here the draws mix or meet a floor, so the true middle is the 50% column.'] : []),
  ];
  return {
    series: [{ title: 'Median', unit: 'dB', decimals: 2, values: medians }, ...percentiles],
    figures: medians.map((lossDb, i) => ({
      lossDb,
      percentiles: Object.fromEntries(PERCENTS.map((percent, k) => [percent, spreads[i]![k]])),
    })),
    notes,
  };
}

export async function lossGauge(
  registry: Registry,
  model: unknown,
  read: ReadFile,
  indoor: { readonly txIndoor: number; readonly rxIndoor: number },
): Promise<Gauge> {
  const median = await probePropagation(registry, model, read);
  const spread = await probeSpread(registry, model, read);
  const ends = [indoor.txIndoor && 'transmitter', indoor.rxIndoor && 'receiver'].filter(Boolean);
  const where = ends.length > 0 ? `Indoors: the ${ends.join(' and the ')}. A station's wallLoss is left out.` : [];
  return {
    warnings: median.warnings,
    read(points) {
      const inputs = points.map((point) => ({ ...point, ...indoor })) as unknown as LossInput[];
      const { series, figures, notes } = lossReading(median(inputs), spread(inputs, PERCENTS));
      return { series, figures: figures.map((figure) => ({ ...indoor, ...figure })), notes: notes.concat(where) };
    },
  };
}
