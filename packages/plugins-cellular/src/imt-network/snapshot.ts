import type { Column, Heading, Pointing, Scene, Sites, Term } from '@guardband/core/plugin';
import { drawCells, facing, mapPointing, steered, type Cells } from './cells.js';
import { FIRST_SECTOR_DEG } from './grid.js';
import { handOverUsers } from './handover.js';
import type { Network } from './network.js';
import type { UserParameters } from './parameters.js';
import { downlinkPower, uplinkPower, type PowerBudget } from './power.js';
import { once, runOf } from './slots.js';
import { dropUsers, type Links, type Users } from './users.js';

/** What lies between a base station's and a user's conducted power. */
export interface Coupling {
  readonly pathLossDb: Column;
  readonly baseStationGainDbi: Column;
  readonly lossDb: Column;
  /** They add up to minus `lossDb`. */
  readonly terms: readonly Term[];
}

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
  const beams = steered(panels, users.serving.towardsUser, parameters.baseStation.steering);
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

function handsetPointing(scene: Scene, { pointing }: UserParameters, users: Users, eastDeg: Column): Pointing {
  const partner: Heading = scene.geometry.reverse(users.serving.towardsUser);
  const offsetDeg = (name: 'azimuth' | 'elevation'): Column => scene.draw(name, pointing?.[name] ?? 0, users.count);
  return {
    azimuthDeg: offsetDeg('azimuth').plus(pointing?.azimuthFrom === 'partner' ? partner.azimuthDeg : eastDeg),
    elevationDeg: offsetDeg('elevation').plus(pointing?.elevationFrom === 'partner' ? partner.elevationDeg : 0),
    partner,
  };
}

type Ends = Pick<Snapshot, 'beams' | 'handsets' | 'bodyLossDb'> & { readonly frequencyMHz: Column };

/** `CL = PL − G_BS − G_UE + L_ohmic,BS + L_ohmic,UE + L_body`, no lower than the minimum coupling loss. */
function coupling({ parameters, baseStation, handset }: Network, scene: Scene, links: Links, ends: Ends): Coupling {
  const { towardsUser } = links;
  const pathLossDb = links.pathLossDb();
  const baseStationGainDbi = baseStation.antenna.gainDbi(scene, ends.beams, towardsUser, ends.frequencyMHz);
  const towardsCell = scene.geometry.reverse(towardsUser);
  const userGainDbi = handset.antenna.gainDbi(scene, ends.handsets, towardsCell, ends.frequencyMHz);
  const fixedDb = ends.bodyLossDb.plus(parameters.baseStation.ohmicLoss + parameters.users.ohmicLoss);
  const plainDb = pathLossDb.minus(baseStationGainDbi).plus(fixedDb.minus(userGainDbi));
  const floorDb = parameters.minimumCouplingLoss;
  const lossDb = floorDb === undefined ? plainDb : plainDb.max(floorDb);
  const terms: Term[] = [
    { label: 'Base station antenna', unit: 'dBi', value: baseStationGainDbi },
    { label: 'Path loss', unit: 'dB', value: pathLossDb.negated() },
    { label: 'User antenna', unit: 'dBi', value: userGainDbi },
    { label: 'Ohmic and body loss', unit: 'dB', value: fixedDb.negated() },
  ];
  if (floorDb !== undefined) terms.push({ label: 'Minimum coupling loss', unit: 'dB', value: plainDb.minus(lossDb) });
  return { pathLossDb, baseStationGainDbi, lossDb, terms };
}
