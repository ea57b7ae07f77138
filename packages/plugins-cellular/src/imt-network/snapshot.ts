import type { Column, Pointing, Scene, Sites } from '@guardband/core/plugin';
import { mapPointing } from './angles.js';
import { drawCells, facing, type Cells } from './cells.js';
import { once, runOf } from './columns.js';
import { coupling, type Coupling } from './coupling.js';
import { FIRST_SECTOR_DEG } from './grid.js';
import { handOverUsers } from './handover.js';
import type { Network } from './network.js';
import { handsetPointing, steered } from './pointing.js';
import { downlinkPower, uplinkPower, type PowerBudget } from './power.js';
import { dropUsers, type Links, type Users } from './users.js';

/**
 * One event of one or more copies of a network, in the grid's frame. A link is a user with the beam that serves it;
 * links are numbered cell by cell, and slot by slot in a cell. Columns have one value a link unless they say otherwise.
 */
export interface Snapshot {
  readonly network: Network;
  readonly scene: Scene;
  readonly sites: Sites;
  /** From the grid's frame to the ground's, with one value a copy. */
  readonly turnDeg: Column;
  readonly cells: Cells;
  readonly users: Users;
  readonly active: Column;
  readonly beams: Pointing;
  readonly handsets: Pointing;
  readonly bodyLossDb: Column;
  readonly power: () => PowerBudget;
  readonly serving: () => Coupling;
  /** From all the cells of its network for each user in turn, each with the beam that it forms in the user's slot. */
  readonly all: () => Coupling;
}

/** Describes a snapshot with one copy of the network on each of `sites`. */
export function takeSnapshot(network: Network, scene: Scene, sites: Sites, frequencyMHz: Column): Snapshot {
  const { parameters, grid } = network;
  const { perCell, handover } = parameters.users;
  const [ofCells, ofUsers] = [scene.within('baseStation'), scene.within('users')];
  const cells = drawCells(network, ofCells, sites, frequencyMHz);
  const users = handover
    ? handOverUsers(network, ofUsers, cells, handover)
    : dropUsers(network, ofUsers, cells, perCell);
  const turnDeg = (sites.azimuthDeg ?? scene.graph.of(parameters.layout.azimuth)).minus(FIRST_SECTOR_DEG);
  const eastDeg = turnDeg.negated().repeat(grid.cells * perCell);
  const panels = mapPointing(cells.panel, (angleDeg) => angleDeg.repeat(perCell));
  const beams = steered(network, panels, users.serving.towardsUser);
  const handsets = handsetPointing(ofUsers, parameters.users, users, eastDeg);
  const bodyLossDb = ofUsers.draw('bodyLoss', parameters.users.bodyLoss, users.count);

  const couple = (links: Links, formed: Pointing, each: number): Coupling =>
    coupling(network, scene, links, {
      beams: formed,
      handsets: mapPointing(handsets, (angleDeg) => angleDeg.repeat(each)),
      bodyLossDb: bodyLossDb.repeat(each),
      frequencyMHz: frequencyMHz.repeat(grid.cells * perCell * each),
    });
  const serving = once(() => couple(users.serving, beams, 1));
  const all = once(() => {
    const links = users.all();
    const rivals = sameSlotLinks(network, cells);
    return couple(
      links,
      mapPointing(beams, (angleDeg) => angleDeg.gather(rivals)),
      grid.cells,
    );
  });
  const power = once(() =>
    parameters.direction === 'downlink'
      ? downlinkPower(network, ofCells, sites)
      : uplinkPower(network, scene, () => serving().lossDb),
  );
  const active = cells.active.repeat(perCell).and(users.present);
  return { network, scene, sites, turnDeg, cells, users, active, beams, handsets, bodyLossDb, power, serving, all };
}

/** For each link in turn, the link of every cell of its network that has the same slot; its own is among them. */
export function sameSlotLinks({ grid, parameters }: Network, cells: Cells): number[] {
  const { perCell } = parameters.users;
  return facing(cells, cells.count * perCell, grid.cells).map(
    (cell, pair) => cell * perCell + (runOf(pair, grid.cells) % perCell),
  );
}
