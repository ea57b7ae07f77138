import type { Outcome, Plan, Result } from '@guardband/core';
import { messageOf, type VictimPlan } from '@guardband/core/internal';
import type { Histogram } from '@guardband/core/plugin';
import { distinct, range } from '../lists.js';
import { Pool } from '../pool.js';
import { detailedCases } from './detail.js';
import { emissionTrace } from './emission.js';
import {
  FIGURES_FORMAT,
  type CaseFigures,
  type EmissionTrace,
  type EventMap,
  type Figures,
  type PatternCuts,
  type Quantiles,
  type SignalFigures,
  type VictimFigures,
} from './figures.js';
import { eventMap } from './map.js';
import { Patterns, type Radios } from './pattern.js';
import { Sampler, unwatched } from './sampler.js';

const TAIL_PERCENTS = [0.1, 0.2, 0.5, 1, 1.5, 2, 3, 4];
const PERCENTS = [
  ...TAIL_PERCENTS,
  ...range(37).map((i) => 5 + 2.5 * i),
  ...TAIL_PERCENTS.map((percent) => 100 - percent).reverse(),
];
/** The worst event is mapped beside these. */
const SAMPLE_EVENTS = [0, 1, 2];

function quantilesOf(histogram: Histogram): Quantiles {
  return PERCENTS.map((percent) => histogram.quantile(percent / 100)).map((value) =>
    Number.isFinite(value) ? Number(value.toPrecision(5)) + 0 : null,
  );
}

/** Gathers the figures of case after case. */
class Collector {
  readonly quantiles = new Pool<Quantiles>();
  readonly maps = new Pool<EventMap>();
  readonly patterns = new Pool<PatternCuts>();
  readonly emissions = new Pool<EmissionTrace>();
  readonly #plan: Plan;
  readonly #outcome: Outcome;
  readonly #sampler: Sampler;
  readonly #antennas: Patterns;

  constructor(plan: Plan, outcome: Outcome) {
    this.#plan = plan;
    this.#outcome = outcome;
    this.#sampler = new Sampler(plan);
    this.#antennas = new Patterns(this.#sampler);
  }

  collect(index: number): CaseFigures {
    const systems = Object.keys(this.#outcome.cases[index]!.systems ?? {});
    return {
      index,
      victims: Object.fromEntries(this.#plan.victims[index]!.map((of) => [of.name, this.#victim(index, of)])),
      systems: Object.fromEntries(systems.map((name) => [name, this.#signals(index, 'systems', name)])),
    };
  }

  #signals(index: number, role: 'victims' | 'systems', name: string): SignalFigures {
    const entries = Object.keys(this.#outcome.cases[index]![role]![name]!.signals).flatMap((signal) => {
      const histogram = this.#outcome.histogram(index, role, name, signal);
      return histogram?.count ? [[signal, this.quantiles.add(quantilesOf(histogram))] as const] : [];
    });
    return Object.fromEntries(entries);
  }

  #victim(index: number, of: VictimPlan): VictimFigures {
    const { name, victim, couplings } = of;
    const { events, worstEvent } = this.#outcome.cases[index]!.victims[name]!;
    const scene = unwatched(of.scene);
    const receivers: Radios = {
      system: name,
      stations: victim.stations,
      frequencyMHz: victim.reception.band.centreMHz,
      scene,
    };
    const transmitters = couplings.map(({ from, interferer: { stations, emission } }): Radios => {
      return { system: from, stations, frequencyMHz: emission.frequencyMHz, scene };
    });
    const sources = { sampler: this.#sampler, patterns: this.#antennas, receivers, transmitters };
    const mapped = distinct([...SAMPLE_EVENTS.filter((event) => event < events), worstEvent ?? 0]);
    const missing: string[] = [];
    // A figure asks a model about directions and frequencies that the run never did. A refusal must not cost the run.
    const attempt = <T>(what: string, pool: Pool<T>, make: () => T): number[] => {
      try {
        return [pool.add(make())];
      } catch (error) {
        missing.push(`${what} could not be drawn. ${messageOf(error)}`);
        return [];
      }
    };
    const maps = mapped.flatMap((event) => attempt('The map', this.maps, () => eventMap(of, sources, event)));
    const patterns = [receivers, ...transmitters].flatMap((radios) =>
      attempt(`The antenna of ${radios.system}`, this.patterns, () => this.#antennas.cuts(radios)),
    );
    const emissions = couplings.flatMap((coupling) =>
      attempt(`The emission of ${coupling.name}`, this.emissions, () => emissionTrace(this.#sampler, coupling, victim)),
    );
    const signals = this.#signals(index, 'victims', name);
    return { signals, maps, patterns: distinct(patterns), emissions, missing: distinct(missing) };
  }
}

/** The result with the curves, maps, patterns and masks that its report needs, so that it can be drawn without the plan. */
export function addFigures(result: Result, plan: Plan, outcome: Outcome): Result {
  const collector = new Collector(plan, outcome);
  const cases = detailedCases(result).map((index) => collector.collect(index));
  const figures: Figures = {
    format: FIGURES_FORMAT,
    percents: PERCENTS,
    quantiles: collector.quantiles.values,
    maps: collector.maps.values,
    patterns: collector.patterns.values,
    emissions: collector.emissions.values,
    cases,
  };
  return { ...result, figures };
}
