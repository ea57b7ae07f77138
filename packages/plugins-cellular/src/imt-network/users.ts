import type { Column, Heading, PathEnd, Paths, Position, Scene } from '@guardband/core/plugin';
import { mapHeading } from './angles.js';
import { facing, type Cells } from './cells.js';
import { chance, listOf, once, runOf } from './columns.js';
import type { Network } from './network.js';
import type { UserParameters } from './parameters.js';
import { pathDraws } from './shadowing.js';
import { stepsFromSites } from './wrap-around.js';

/** Paths from base stations to users. */
export interface Links {
  readonly towardsUser: Heading;
  readonly pathLossDb: () => Column;
}

/** The users of one event, cell after cell, in the grid's frame. */
export interface Users extends PathEnd {
  readonly count: number;
  /** Whether a slot has a user. */
  readonly present: Column;
  readonly position: Position;
  /** From each user's own cell. */
  readonly serving: Links;
  /** From all the cells of its network, for each user in turn. */
  readonly all: () => Links;
}

/** Beyond this many paths in one event, memory runs out before the run has begun. */
const MOST_PATHS = 2_000_000;

/** Drops `perCell` users in each cell, and has that cell serve them. */
export function dropUsers(network: Network, scene: Scene, cells: Cells, perCell: number): Users {
  const { grid, parameters, services } = network;
  const { graph, geometry } = scene;
  const count = cells.count * perCell;
  const perSite = grid.sectors * perCell;
  const { rangeKm, bearingDeg } = network.drop(scene, count);
  const fromOwnSite = geometry.polar(rangeKm, bearingDeg.plus(cells.panel.azimuthDeg.repeat(perCell)));
  const ofSite = (values: readonly number[]): Column => graph.list(values).repeat(perSite).tile(cells.copies);
  const position = geometry.add(geometry.cartesian(ofSite(grid.centres.xKm), ofSite(grid.centres.yKm)), fromOwnSite);
  const end = surroundings(scene, parameters.users, count);
  const draws = pathDraws(scene.within('paths'), parameters.shadowing.correlation, count);

  /** The base station counts as the transmitter in both directions, so that both have the same loss. */
  const lossDb = (distanceKm: Column, siteHeightM: Column, each: number, draw: Paths['draw']): Column => {
    const propagation =
      network.propagation ??
      services.refuse("The network's own links are needed here, and it has no propagation model for them.", {
        hint: 'Add one, such as propagation: { model: tr38901, scenario: uma }.',
      });
    const walls = end.walls && { ...end.walls, indoor: end.walls.indoor.repeat(each) };
    return propagation.loss(scene, {
      count: count * each,
      frequencyMHz: cells.frequencyMHz.repeat((count / cells.copies) * each),
      distanceKm,
      tx: { heightM: siteHeightM },
      rx: { heightM: end.heightM.repeat(each), walls },
      draw,
    }).lossDb;
  };

  const all = (): Links => {
    if (count * grid.cells > MOST_PATHS) {
      services.refuse(`The network has ${count * grid.cells} paths of its own in each event, which is too many.`, {
        hint: `Keep them to ${MOST_PATHS}, with fewer copies, sites, users or handover candidates.`,
      });
    }
    const steps = stepsFromSites(scene, grid, position, count);
    const siteHeightM = cells.heightM.gather(facing(cells, count, grid.sites));
    const heading = geometry.heading(steps, end.heightM.repeat(grid.sites).minus(siteHeightM));
    const pathsOnSite = parameters.shadowing.sectors === 'shared' ? 1 : grid.sectors;
    const each = grid.sites * pathsOnSite;
    const ownPaths = listOf(count, (user) => runOf(user, perSite / pathsOnSite) % each);
    return {
      towardsUser: mapHeading(heading, (angleDeg) => angleDeg.repeat(grid.sectors)),
      pathLossDb: once(() =>
        lossDb(
          steps.distanceKm.repeat(pathsOnSite),
          siteHeightM.repeat(pathsOnSite),
          each,
          draws.all(each, ownPaths),
        ).repeat(grid.sectors / pathsOnSite),
      ),
    };
  };

  const ownHeightM = cells.heightM.repeat(perSite);
  return {
    ...end,
    count,
    present: graph.of(1),
    position,
    serving: {
      towardsUser: geometry.heading(fromOwnSite, end.heightM.minus(ownHeightM)),
      pathLossDb: once(() => lossDb(rangeKm, ownHeightM, 1, draws.serving)),
    },
    all: once(all),
  };
}

function surroundings(scene: Scene, { height, indoor }: UserParameters, count: number): PathEnd {
  const heightM = scene.draw('height', height, count);
  if (!indoor) return { heightM };
  const inside = chance(scene, 'indoor', indoor.probability, count);
  return {
    heightM:
      indoor.height === undefined ? heightM : inside.choose(scene.draw('indoor.height', indoor.height, count), heightM),
    walls: { indoor: inside, lossDb: indoor.wallLoss, sdDb: indoor.wallLossSd },
  };
}
