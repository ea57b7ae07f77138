import type { Column, Heading, Scene, Sites } from '@guardband/core/plugin';
import { chance, listOf, runOf } from './columns.js';
import type { Network } from './network.js';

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
 * user's own copy of the network a value is about.
 */
export function facing(cells: Cells, users: number, each: number): number[] {
  const pairsInCopy = (users / cells.copies) * each;
  return listOf(users * each, (pair) => runOf(pair, pairsInCopy) * each + (pair % each));
}
