import type { Column, Heading, Pointing, Scene, Sites } from '@guardband/core/plugin';
import type { Network } from './network.js';
import type { BaseStationParameters } from './parameters.js';
import { chance, listOf, runOf } from './slots.js';

/** The base stations of one event, copy after copy of the network, in the grid's frame. */
export interface Cells {
  readonly copies: number;
  readonly count: number;
  /** One value a copy. */
  readonly frequencyMHz: Column;
  /** One value a site. */
  readonly heightM: Column;
  /** One value a cell. */
  readonly panel: Heading;
  /** One value a cell. */
  readonly active: Column;
}

/** Draws the base stations of one copy of the network for each of `sites`. */
export function drawCells(network: Network, scene: Scene, sites: Sites, frequencyMHz: Column): Cells {
  const { grid, parameters } = network;
  const { height, downtilt } = parameters.baseStation;
  const copies = sites.count;
  const count = copies * grid.cells;
  return {
    copies,
    count,
    frequencyMHz,
    heightM: sites.heightM?.repeat(grid.sites) ?? scene.draw('height', height, copies * grid.sites),
    panel: {
      azimuthDeg: scene.graph.list(grid.boresightsDeg).tile(copies),
      elevationDeg: sites.elevationDeg?.repeat(grid.cells) ?? scene.draw('downtilt', downtilt, count).negated(),
    },
    active: chance(scene, 'load', parameters.load, count),
  };
}

/**
 * For a column that holds `each` values for every one of `users` in turn: which of the `each` sites or cells of the
 * user's own copy of the network a slot is about.
 */
export function facing(cells: Cells, users: number, each: number): number[] {
  const pairsInCopy = (users / cells.copies) * each;
  return listOf(users * each, (pair) => runOf(pair, pairsInCopy) * each + (pair % each));
}

/** Applies `change` to both angles. */
export function mapHeading({ azimuthDeg, elevationDeg }: Heading, change: (angleDeg: Column) => Column): Heading {
  return { azimuthDeg: change(azimuthDeg), elevationDeg: change(elevationDeg) };
}

/** Applies `change` to the angles of the antenna and of its beam. */
export function mapPointing(pointing: Pointing, change: (angleDeg: Column) => Column): Pointing {
  return { ...mapHeading(pointing, change), partner: pointing.partner && mapHeading(pointing.partner, change) };
}

/** A panel with its beam aimed at a user, as far as the limits allow. They hold in the ground's frame, before tilt. */
export function steered(
  panel: Heading,
  towardsUser: Heading,
  limits: BaseStationParameters['steering'] = {},
): Pointing {
  const { azimuth, elevation } = limits;
  const offBoresightDeg = towardsUser.azimuthDeg.minus(panel.azimuthDeg).wrapDeg();
  return {
    ...panel,
    partner: {
      azimuthDeg: azimuth ? offBoresightDeg.clamp(...azimuth).plus(panel.azimuthDeg) : towardsUser.azimuthDeg,
      elevationDeg: elevation ? towardsUser.elevationDeg.clamp(...elevation) : towardsUser.elevationDeg,
    },
  };
}
