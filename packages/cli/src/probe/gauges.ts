/** Readies an antenna for `gain`, and a propagation model for `loss`. */
import {
  probeAntenna,
  probePropagation,
  type GainInput,
  type LossInput,
  type ReadFile,
  type Registry,
} from '@guardband/core';
import { probeSpread } from '@guardband/core/internal';
import type { Gauge, Reading } from './command.js';
import type { Series } from './layout.js';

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

/** `atMedians` has each draw at its own median. That is exact, and for most models it is the median of the whole. */
function lossReading(atMedians: readonly number[], spreads: readonly number[][]): Reading {
  const [low, middle, high] = PERCENTS.map((_, k) => spreads.map((at) => at[k]!)) as [number[], number[], number[]];
  const strays = (values: number[], byDb: number): boolean =>
    values.some((value, i) => Math.abs(value - atMedians[i]!) > byDb);
  const column = (title: string, values: readonly number[]): Series => ({
    title,
    unit: 'dB',
    decimals: values === atMedians ? 2 : 1,
    values,
  });
  const figures = atMedians.map((lossDb, i) => ({ lossDb, percentiles: { 5: low[i], 50: middle[i], 95: high[i] } }));
  if (!strays(low, 1e-6) && !strays(high, 1e-6)) {
    return {
      series: [column('Median', atMedians)],
      figures,
      notes: ['The loss does not vary from 5% to 95% of paths.'],
    };
  }
  const tails = [column('5%', low), column('95%', high)];
  const meaning = "With the model's random variation, 5% and 95% of paths lose no more than shown.";
  if (!strays(middle, SKEW_DB)) return { series: [column('Median', atMedians), ...tails], figures, notes: [meaning] };
  return {
    series: [column('Median', middle), ...tails, column('At median draws', atMedians)],
    figures,
    notes: [meaning, 'The last column takes each draw at its own median, which here is not the median of the whole.'],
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
  const where =
    ends.length > 0
      ? `Indoors: the ${ends.join(' and the ')}. A station's wallLoss is left out.`
      : 'Both ends are outdoors.';
  return {
    warnings: median.warnings,
    read(points) {
      const inputs = points.map((point) => ({ ...point, ...indoor })) as unknown as LossInput[];
      const { series, figures, notes } = lossReading(median(inputs), spread(inputs, PERCENTS));
      return { series, figures: figures.map((figure) => ({ ...indoor, ...figure })), notes: notes.concat(where) };
    },
  };
}
