import type { VictimPlan } from '@guardband/core/internal';
import { wrapDeg, type Column } from '@guardband/core/plugin';
import { distinct, range, round, spreadOut } from '../lists.js';
import type { EventMap, MapGroup } from './figures.js';
import type { Patterns, Radios } from './pattern.js';
import type { Sampler } from './sampler.js';

/** Of each group; more would only blacken the map. */
const MOST_STATIONS = 400;
const KM_DECIMALS = 5;

/** What maps are made with. */
export interface MapSources {
  readonly sampler: Sampler;
  readonly patterns: Patterns;
  readonly receivers: Radios;
  /** One for each of the victim's couplings. */
  readonly transmitters: readonly Radios[];
}

type Placed = Omit<MapGroup, 'name' | 'role'>;

/** The stations that have a beam in use, which is one for which `inUse` is above 0. */
function stationsInUse({ sampler, patterns }: MapSources, radios: Radios, inUse: Column, event: number): Placed {
  const { count, beams, position } = radios.stations;
  const azimuths = patterns.beamAzimuths(radios);
  const [xKm, yKm, use, azimuthDeg] = sampler.read([position.xKm, position.yKm, inUse, azimuths ?? inUse], event);
  const beamsOf = (station: number): number[] =>
    range(beams)
      .map((beam) => station * beams + beam)
      .filter((beam) => use(beam) > 0);
  const active = range(count).filter((station) => beamsOf(station).length > 0);
  const shown = spreadOut(active, MOST_STATIONS);
  return {
    count: active.length,
    xKm: shown.map((station) => round(xKm(station), KM_DECIMALS)),
    yKm: shown.map((station) => round(yKm(station), KM_DECIMALS)),
    beamsDeg: shown.map((station) =>
      azimuths ? distinct(beamsOf(station).map((beam) => round(wrapDeg(azimuthDeg(beam)), 0))) : [],
    ),
  };
}

/** Where the victim, its wanted transmitter and the interferers that are on stand in one event. */
export function eventMap({ name, scene, victim, couplings }: VictimPlan, sources: MapSources, event: number): EventMap {
  const { sampler, patterns, receivers, transmitters } = sources;
  const listening = stationsInUse(sources, receivers, victim.active ?? scene.graph.of(1), event);
  const groups: MapGroup[] = [{ name, role: 'victim', ...listening }];
  const wanted = victim.wanted?.position;
  if (wanted) {
    const [xKm, yKm] = sampler.read([wanted.xKm, wanted.yKm], event).map((slots) => [round(slots(0), KM_DECIMALS)]);
    groups.push({ name, role: 'wanted', count: 1, xKm: xKm!, yKm: yKm!, beamsDeg: [[]] });
  }
  couplings.forEach((coupling, i) => {
    const placed = stationsInUse(sources, transmitters[i]!, coupling.interferer.emission.powerMw, event);
    groups.push({ name: coupling.name, role: 'interferer', ...placed });
  });
  const oneBeam = victim.stations.count * victim.stations.beams === 1 && listening.beamsDeg.flat().length === 1;
  return { event, groups, ...(oneBeam ? { lobe: patterns.lobe(receivers, event) } : {}) };
}
