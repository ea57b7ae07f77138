import type { Antenna } from './antenna.js';
import type { Column } from './column.js';
import type { Distribution, Draws } from './distribution.js';
import type { Heading, Pointing, Position } from './geometry.js';
import type { Findings, Tally, VictimColumns } from './metric.js';
import type { PlacementContext, Sites } from './placement.js';
import type { Emission, PatternChoice, Reception } from './radio.js';
import type { Scene, Term } from './scene.js';

/** Whether stations are indoors, and their walls if they are. */
export interface Walls {
  readonly indoor: Column;
  readonly lossDb: number;
  readonly sdDb: number;
}

/** One end of some paths. */
export interface PathEnd {
  readonly heightM: Column;
  /** Outdoors if absent. */
  readonly walls?: Walls;
}

/** Paths whose loss is wanted. Columns have width `count`, or 1. */
export interface Paths {
  readonly count: number;
  readonly frequencyMHz: Column;
  readonly distanceKm: Column;
  readonly tx: PathEnd;
  readonly rx: PathEnd;
  /** Takes the place of independent draws for each path, so that a system can correlate them. */
  readonly draw?: (name: string, law: Draws[string]) => Column;
}

/** A path's propagation as the engine readies it: any stack of models, in column form, with their ranges watched. */
export interface ReadyPropagation {
  loss(scene: Scene, paths: Paths): { readonly lossDb: Column; readonly terms: readonly Term[] };
  /** The outdoor loss with every draw at its median. */
  medianLossDb(path: { frequencyMHz: number; distanceKm: number; txHeightM: number; rxHeightM: number }): number;
}

/** An antenna as the engine readies it: in column form, turned and tilted, with its range watched. */
export interface ReadyAntenna {
  readonly id: string;
  readonly model: Antenna;
  /** All columns have the same width, or 1. */
  gainDbi(scene: Scene, pointing: Pointing, towards: Heading, frequencyMHz: Column, pattern?: PatternChoice): Column;
}

/** A placement as the engine readies it. */
export interface ReadyPlacement {
  /** How many transmitters the workspace asks for. */
  readonly count: number;
  place(scene: Scene, context?: Partial<PlacementContext>): Sites;
}

/**
 * A system's stations in one event. Each has one path to each station of another system, and `beams` signals that
 * share that path: the beams of a base station, or of all the sectors on a mast.
 */
export interface Stations extends PathEnd {
  readonly count: number;
  /** For each station; the beams of one station are neighbours in a column. */
  readonly beams: number;
  /** One value a station, as are height, walls and loss. The victim is at the origin. */
  readonly position: Position;
  readonly antenna: ReadyAntenna;
  /** One value a beam. */
  readonly pointing: Pointing;
  /** Feeder, body or any other loss on every path that ends here. */
  readonly lossDb?: Column;
}

/** How an `interference` entry sets a system out. */
export interface Deployment {
  /** One copy of the system goes to each site. */
  readonly sites: Sites;
  /** Takes the place of the system's own frequency. */
  readonly frequencyMHz?: Distribution;
  /** Which end of the system's link stands on the site. */
  readonly places: 'transmitter' | 'receiver';
  /** Where the one receiver stands to which all the transmitters talk, if the entry asks for that. */
  readonly centralReceiver?: Position;
}

/** A system in the role of interferer. */
export interface Interferer {
  readonly stations: Stations;
  readonly emission: Emission;
  /** Results about the system itself, which go under `systems` in the result. */
  findings?(tally: Tally): Findings;
}

/** A system in the role of victim. Each beam of each station is a receiver. */
export interface Victim {
  readonly stations: Stations;
  readonly reception: Reception;
  readonly wanted?: {
    readonly powerDbm: Column;
    /** The budget that adds up to that power. */
    readonly terms?: readonly Term[];
    /** Where the wanted transmitter stands, if there is one only. */
    readonly position?: Position;
  };
  /** Which receivers are in use in the event; all if absent. */
  readonly active?: Column;
  /** Further results, which go with the victim's own. */
  findings?(tally: Tally, columns: VictimColumns): Findings;
}

/** What a model of kind `system` makes. It offers the roles that it can play, each once for every case. */
export interface System {
  asInterferer?(scene: Scene, deployment: Deployment): Interferer;
  asVictim?(scene: Scene): Victim;
}
