import type { Column, Heading, Pointing, ReadyAntenna, Scene, Stations } from '@guardband/core/plugin';
import { range } from '../lists.js';
import type { PatternCuts, Trace } from './figures.js';
import type { Sampler } from './sampler.js';
import { traceOf } from './trace.js';

/** A system's stations, with what it takes to ask their antenna for a gain. */
export interface Radios {
  readonly system: string;
  readonly stations: Stations;
  readonly frequencyMHz: Column;
  readonly scene: Scene;
}

/** Every degree, and every tenth near the boresight, where a dish has its main lobe. */
const ANGLES_DEG = [
  ...range(175).map((i) => i - 180),
  ...range(101).map((i) => (i - 50) / 10),
  ...range(175).map((i) => i + 6),
];
/** Where the partner stands in the cut that shows a beam steered aside. */
const ASIDE_DEG = 40;

function onHorizon({ graph }: Scene, azimuthDeg: number | readonly number[]): Heading {
  const azimuth = typeof azimuthDeg === 'number' ? graph.of(azimuthDeg) : graph.list(azimuthDeg);
  return { azimuthDeg: azimuth, elevationDeg: graph.of(0) };
}

/** Facing east, without tilt. */
function upright(scene: Scene, partnerDeg: number): Pointing {
  return { ...onHorizon(scene, 0), partner: onHorizon(scene, partnerDeg) };
}

/** Up from the boresight, over the zenith and down behind. */
function meridian({ graph }: Scene): Heading {
  return {
    azimuthDeg: graph.list(ANGLES_DEG.map((angle) => (Math.abs(angle) > 90 ? 180 : 0))),
    elevationDeg: graph.list(
      ANGLES_DEG.map((angle) => (Math.abs(angle) > 90 ? Math.sign(angle) * 180 - angle : angle)),
    ),
  };
}

/** Draws the antennas of a study, each once. */
export class Patterns {
  readonly #sampler: Sampler;
  readonly #traces = new Map<string, Trace>();

  constructor(sampler: Sampler) {
    this.#sampler = sampler;
  }

  /** Cuts through the antenna in its own frame, at the frequency of the first event. */
  cuts(radios: Radios): PatternCuts {
    const { ahead, aside } = this.#horizontal(radios);
    const vertical = this.#trace(radios, upright(radios.scene, 0), meridian(radios.scene), 0);
    // A pattern that ignores elevation has one gain in front and one behind.
    const levelsOn = (front: boolean): number =>
      new Set(vertical.y.filter((_, i) => Math.abs(vertical.x[i]!) <= 90 === front)).size;
    const hasElevation = levelsOn(true) > 1 || levelsOn(false) > 1;
    const cuts = [
      { label: aside ? 'Horizontal, partner at 0°' : 'Horizontal', ...ahead },
      ...(aside ? [{ label: `Horizontal, partner at ${ASIDE_DEG}°`, ...aside }] : []),
      ...(hasElevation ? [{ label: 'Vertical', ...vertical }] : []),
    ];
    return { system: radios.system, model: radios.stations.antenna.id, cuts };
  }

  /** The azimuth of each beam: towards its partner if it follows one. An antenna that has no direction gives none. */
  beamAzimuths(radios: Radios): Column | undefined {
    const { ahead, aside } = this.#horizontal(radios);
    const { pointing, antenna } = radios.stations;
    if (new Set(ahead.y).size === 1) return undefined;
    return ((aside || hasPanels(antenna) ? pointing.partner : undefined) ?? pointing).azimuthDeg;
  }

  /** The gain around the horizon of a station that has one beam, as it is pointed in this event. */
  lobe(radios: Radios, event: number): Trace {
    return this.#trace(radios, radios.stations.pointing, onHorizon(radios.scene, ANGLES_DEG), event);
  }

  /** With the partner on the boresight and, if that makes a difference, to one side. */
  #horizontal(radios: Radios): { ahead: Trace; aside?: Trace } {
    const cut = (partnerDeg: number): Trace =>
      this.#trace(radios, upright(radios.scene, partnerDeg), onHorizon(radios.scene, ANGLES_DEG), 0);
    const [ahead, aside] = [cut(0), cut(ASIDE_DEG)];
    return JSON.stringify(aside) === JSON.stringify(ahead) ? { ahead } : { ahead, aside };
  }

  #trace({ stations, scene, frequencyMHz }: Radios, pointing: Pointing, towards: Heading, event: number): Trace {
    const column = stations.antenna.gainDbi(scene, pointing, towards, frequencyMHz.gather([0]));
    const key = `${column.id} ${event}`;
    if (!this.#traces.has(key)) {
      const [gainDbi] = this.#sampler.read([column], event);
      this.#traces.set(key, traceOf(ANGLES_DEG, range(ANGLES_DEG.length).map(gainDbi)));
    }
    return this.#traces.get(key)!;
  }
}

function hasPanels({ model }: ReadyAntenna): boolean {
  return (model.panels ?? 1) > 1;
}
