import { InputError } from '@guardband/core';
import type { Coupling } from '@guardband/core/internal';
import { toDb, type Column, type Interferer, type Victim } from '@guardband/core/plugin';
import { extent, range, round } from '../lists.js';
import type { EmissionTrace } from './figures.js';
import type { Sampler } from './sampler.js';
import { levelOrNull, traceOf } from './trace.js';

const STEPS = 500;
/** How many events are searched for a station that is on. */
const EVENTS_SEARCHED = 16;
/** The plot goes this share of its span beyond the two bands. */
const MARGIN = 0.25;

type Span = readonly [lowMHz: number, highMHz: number];

/** One station of an interferer in one event. */
interface Sender {
  readonly sampler: Sampler;
  readonly interferer: Interferer;
  readonly event: number;
  readonly station: number;
}

function firstSender(sampler: Sampler, interferer: Interferer): Sender | undefined {
  const { count, beams } = interferer.stations;
  for (const event of range(EVENTS_SEARCHED)) {
    const [powerMw] = sampler.read([interferer.emission.powerMw], event);
    const beam = range(count * beams).find((slot) => powerMw(slot) > 0);
    if (beam !== undefined) return { sampler, interferer, event, station: Math.floor(beam / beams) };
  }
  return undefined;
}

/** The power of all the station's beams in each of `steps` equal parts of a span. */
function powersMw({ sampler, interferer, event, station }: Sender, [low, high]: Span, steps: number): number[] {
  const { stations, emission } = interferer;
  const { count, beams } = stations;
  const { graph } = emission.powerMw;
  const widthMHz = (high - low) / steps;
  const centreMHz = graph.list(range(steps).map((step) => low + (step + 0.5) * widthMHz)).repeat(beams);
  // The event's own values stand in for random ones, so that a mask need cover only the offsets of this event.
  const spread = (column: Column): Column => {
    const [value] = sampler.read([column], event);
    if (column.width !== count * beams || beams === 1) return graph.of(value(station));
    return graph.list(range(beams).map((beam) => value(station * beams + beam))).tile(steps);
  };
  const parts = emission.inBand({ centreMHz, widthMHz }, spread).map(({ powerMw }) => powerMw.sum(beams));
  const values = sampler.read(parts, event);
  return range(steps).map((step) => values.reduce((sum, part) => sum + part(step), 0));
}

/** A mask of one side only does not show its width, and refuses to be asked. */
function channelWidthMHz({ emission }: Interferer): number {
  try {
    return emission.channel?.widthMHz ?? 0;
  } catch (error) {
    if (error instanceof InputError) return 0;
    throw error;
  }
}

/** The first of the spans that the emission's mask covers, and the powers across it. */
function widestCovered(sender: Sender, [span, ...narrower]: readonly Span[]): { span: Span; powers: number[] } {
  try {
    return { span: span!, powers: powersMw(sender, span!, STEPS) };
  } catch (error) {
    if (error instanceof InputError && narrower.length > 0) return widestCovered(sender, narrower);
    throw error;
  }
}

/** The spectrum of an interferer's first station that is on, from its carrier to beyond the victim's band. */
export function emissionTrace(sampler: Sampler, { name, interferer }: Coupling, victim: Victim): EmissionTrace {
  const sender = firstSender(sampler, interferer);
  if (!sender) throw new Error(`It is silent in the first ${EVENTS_SEARCHED} events.`);
  const { event, station } = sender;
  const { frequencyMHz } = interferer.emission;
  const { centreMHz, widthMHz } = victim.reception.band;
  const [carriers, centres] = sampler.read([frequencyMHz, centreMHz], event);
  const [lowest, highest] = extent(range(centreMHz.width).map(centres));
  const band: Span = [lowest - widthMHz / 2, highest + widthMHz / 2];
  const carrierMHz = carriers(station);
  const halfMHz = channelWidthMHz(interferer) / 2;
  const [low, high] = extent([...band, carrierMHz - halfMHz, carrierMHz + halfMHz]);
  const marginMHz = MARGIN * (high - low);
  const wide: Span = [Math.max(0, low - marginMHz), high + marginMHz];
  const { span, powers } = widestCovered(sender, [wide, [low, high], extent([...band, carrierMHz]), band]);
  const resolutionMHz = (span[1] - span[0]) / STEPS;
  const decimals = Math.max(0, Math.ceil(1 - Math.log10(resolutionMHz)));
  return {
    name,
    event,
    resolutionMHz: Number(resolutionMHz.toPrecision(3)),
    victimBandMHz: [round(band[0], 9), round(band[1], 9)],
    inBandDbm: levelOrNull(toDb(powersMw(sender, band, 1)[0]!)),
    ...traceOf(
      range(STEPS).map((step) => round(span[0] + (step + 0.5) * resolutionMHz, decimals)),
      powers.map((powerMw) => toDb(powerMw / resolutionMHz)),
    ),
  };
}
