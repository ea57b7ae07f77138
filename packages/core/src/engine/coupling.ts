import type { Column } from '../api/column.js';
import type { Band, Carriers, Signal } from '../api/radio.js';
import type { Term } from '../api/scene.js';
import type { Interferer, Victim } from '../api/system.js';
import { lazy } from '../geometry/lazy.js';
import { Pairs } from './pairs.js';
import { passage, type Sides } from './passage.js';
import type { Coupling } from './plan.js';

/** A coupling, with what the victim's receivers make of it. */
export interface Arrival extends Coupling {
  /** For each receiver. */
  readonly unwantedMw: Column;
  readonly blockingMw: Column | undefined;
  carriers(): Carriers;
}

/** An interference entry, ready to be coupled. */
export interface Source extends Pick<Sides, 'scene' | 'propagation'> {
  readonly name: string;
  readonly from: string;
  readonly interferer: Interferer;
  readonly siteNames: readonly string[] | undefined;
  minimumLossDb(paths: number): Column;
}

/** The ratio of two powers in dB, and nothing for a silent transmitter. */
function ratioDb(partMw: Column, wholeMw: Column): Column {
  return wholeMw.greaterThan(0).choose(partMw.over(wholeMw).toDb(), 0);
}

/** Sums powers in milliwatts: the one place where the emissions of one system reach the receivers of another. */
export function couple(source: Source, { stations: rx, reception }: Victim): Arrival {
  const { name, from, interferer, siteNames, scene, propagation } = source;
  const { stations: tx, emission } = interferer;
  const pairs = new Pairs(rx, tx);
  const { txBeamsToPairs, rxBeamsToPairs } = pairs;
  const minimumLossDb = source.minimumLossDb(pairs.paths);
  const way = passage({ scene, rx, tx, pairs, propagation, minimumLossDb, frequencyMHz: emission.frequencyMHz });
  const powerMw = txBeamsToPairs(emission.powerMw);
  const none = scene.graph.of(0);

  const band: Band = { ...reception.band, centreMHz: rxBeamsToPairs(reception.band.centreMHz) };
  const parts = emission.inBand(band, txBeamsToPairs).filter((part) => part.powerMw.constant !== 0);
  const unwanted = parts.reduce((sum, part) => sum.plus(part.powerMw.times(way.route(part.pattern).share)), none);

  const signal = lazy<Signal>({
    frequencyMHz: () => way.frequencyMHz,
    channel: () => emission.channel && { ...emission.channel, centreMHz: txBeamsToPairs(emission.channel.centreMHz) },
  });
  const passed = reception.blocking?.(signal, rxBeamsToPairs);
  const wholeRoute = (): ReturnType<typeof way.route> => way.route('beam', reception.blockingPattern);
  const blocking = passed?.times(powerMw).times(wholeRoute().share);

  function budgets(): ReturnType<Coupling['budgets']> {
    const sent = emission.terms ?? [{ label: 'Transmit power', unit: 'dBm', value: emission.powerMw.toDb() }];
    const sentTerms = sent.map((term) => ({ ...term, value: txBeamsToPairs(term.value) }));
    const inBandMw = parts.reduce((sum, part) => sum.plus(part.powerMw), none);
    const route = way.route(parts[0]?.pattern);
    const otherPatterns: Term[] = parts.some(({ pattern = 'beam' }) => pattern !== (parts[0]!.pattern ?? 'beam'))
      ? [
          {
            label: 'Part sent through the other pattern',
            unit: 'dB',
            value: ratioDb(unwanted, inBandMw.times(route.share)),
          },
        ]
      : [];
    return {
      unwanted: [
        ...sentTerms,
        { label: "Share in the victim's band", unit: 'dB', value: ratioDb(inBandMw, powerMw) },
        ...route.terms(),
        ...otherPatterns,
      ],
      blocking: passed && [
        ...sentTerms,
        ...wholeRoute().terms(),
        { label: "Receiver's selectivity", unit: 'dB', value: passed.toDb() },
      ],
    };
  }

  return {
    name,
    from,
    interferer,
    siteNames,
    distanceKm: way.distanceKm,
    pairMw: { unwanted, ...(blocking ? { blocking } : {}) },
    unwantedMw: pairs.byReceiver(unwanted),
    blockingMw: blocking && pairs.byReceiver(blocking),
    carriers: () => ({
      count: pairs.perReceiver,
      powerMw: powerMw.times(wholeRoute().share),
      frequencyMHz: way.frequencyMHz,
    }),
    budgets,
  };
}
