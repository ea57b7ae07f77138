import type { Column, Pointing, Position, Stations } from '@guardband/core/plugin';
import { mapPointing } from './angles.js';
import { listOf } from './columns.js';
import type { Radio } from './network.js';
import type { Snapshot } from './snapshot.js';

/** One end of all the links, as other systems see it: at true positions, with no wrap-around. */
export function stationsOf(snapshot: Snapshot, { name, antenna, parameters }: Radio): Stations {
  const { network, scene, cells, users } = snapshot;
  const { graph, geometry } = scene;
  if (name === 'users') {
    return {
      count: users.count,
      beams: 1,
      position: onGround(snapshot, users.position, users.count),
      heightM: users.heightM,
      walls: users.walls,
      antenna,
      pointing: turned(snapshot, snapshot.handsets),
      lossDb: snapshot.bodyLossDb.plus(parameters.ohmicLoss),
    };
  }
  // The sectors of a site are one station, since they share its path to anything else.
  const { centres, sites } = network.grid;
  const count = cells.copies * sites;
  const inEachCopy = (values: readonly number[]): Column => graph.list(values).tile(cells.copies);
  return {
    count,
    beams: users.count / count,
    position: onGround(snapshot, geometry.cartesian(inEachCopy(centres.xKm), inEachCopy(centres.yKm)), count),
    heightM: cells.heightM,
    antenna,
    pointing: turned(snapshot, snapshot.beams),
    lossDb: graph.of(parameters.ohmicLoss),
  };
}

/** The stations that hold the first `links` beams. */
export function firstStations({ geometry }: Snapshot['scene'], stations: Stations, links: number): Stations {
  const beams = Math.min(stations.beams, links);
  const count = links / beams;
  const first = (column: Column, width = count): Column => column.gather(listOf(width, (index) => index));
  const { position, walls, lossDb } = stations;
  return {
    count,
    beams,
    position: geometry.cartesian(first(position.xKm), first(position.yKm)),
    heightM: first(stations.heightM),
    walls: walls && { ...walls, indoor: first(walls.indoor) },
    antenna: stations.antenna,
    pointing: mapPointing(stations.pointing, (angleDeg) => first(angleDeg, links)),
    lossDb: lossDb && first(lossDb),
  };
}

function onGround({ scene: { geometry }, sites, turnDeg }: Snapshot, inGrid: Position, count: number): Position {
  const each = count / sites.count;
  const centre = geometry.cartesian(sites.position.xKm.repeat(each), sites.position.yKm.repeat(each));
  if (turnDeg.constant === 0) return geometry.add(centre, inGrid);
  return geometry.add(centre, geometry.polar(inGrid.distanceKm, inGrid.azimuthDeg.plus(turnDeg.repeat(each))));
}

function turned({ turnDeg, users, sites }: Snapshot, { azimuthDeg, elevationDeg, partner }: Pointing): Pointing {
  const byDeg = turnDeg.repeat(users.count / sites.count);
  return {
    azimuthDeg: azimuthDeg.plus(byDeg),
    elevationDeg,
    partner: partner && { azimuthDeg: partner.azimuthDeg.plus(byDeg), elevationDeg: partner.elevationDeg },
  };
}

/** The centre of each link's slot. */
export function slotCentresMHz({ network, scene, cells, users }: Snapshot): Column {
  const offsetMHz = scene.graph.list(network.schedule.offsetsMHz).tile(cells.count);
  return cells.frequencyMHz.repeat(users.count / cells.copies).plus(offsetMHz);
}
