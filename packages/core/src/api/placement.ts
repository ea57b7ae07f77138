import type { Column } from './column.js';
import type { Draws } from './distribution.js';
import type { Position } from './geometry.js';
import type { Scene } from './scene.js';

/** Where transmitters stand relative to a receiver. Columns have width `count`, or 1. */
export interface Sites {
  readonly count: number;
  readonly position: Position;
  /** The point that they are spread about, where a central receiver stands; the origin if absent. */
  readonly centre?: Position;
  /** Given by sites that keep their identity from event to event; each then gets its own share of the harm. */
  readonly names?: readonly string[];
  /** Takes the place of the station's own height. */
  readonly heightM?: Column;
  /** Takes the place of the station's own azimuth. */
  readonly azimuthDeg?: Column;
  /** Takes the place of the station's own elevation. */
  readonly elevationDeg?: Column;
  /** Takes the place of the station's own power. */
  readonly powerDbm?: Column;
}

/** What a placement is told. */
export interface PlacementContext {
  /** How many transmitters to place: the model's `count`, unless a system or a co-location needs another number. */
  readonly count: number;
  /** The coverage radius of the system whose own link is being placed, if it has one. */
  readonly coverageRadiusKm?: number;
}

/** What a model of kind `placement` makes. It gives the simple form, the column form or both. */
export interface Placement<Draw extends string = string> {
  /** How many transmitters it places; 1 if absent. */
  readonly count?: number;
  /** The random numbers that each transmitter needs. */
  readonly draws?: Draws<Draw>;
  /** The simple form: where transmitter `index` stands. */
  position?(draws: Readonly<Record<Draw, number>>, index: number): { xKm: number; yKm: number };
  /** The column form. */
  sites?(draws: Readonly<Record<Draw, Column>>, scene: Scene, context: PlacementContext): Omit<Sites, 'count'>;
}
