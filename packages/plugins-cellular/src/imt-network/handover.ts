import type { Column, Scene } from '@guardband/core/plugin';
import { mapHeading } from './angles.js';
import { associate, EMPTY, type Association } from './association.js';
import { facing, type Cells } from './cells.js';
import { listOf, once, runOf } from './columns.js';
import type { Network } from './network.js';
import type { UserParameters } from './parameters.js';
import { steered } from './pointing.js';
import { dropUsers, type Links, type Users } from './users.js';

/** A few empty slots are chance. More than this share in one event lowers the load. */
const EMPTY_SHARE = 0.02;

/** Drops many candidates, lets each choose a cell, and keeps those that are served. */
export function handOverUsers(
  network: Network,
  scene: Scene,
  cells: Cells,
  handover: NonNullable<UserParameters['handover']>,
): Users {
  const { graph, geometry } = scene;
  const { perCell } = network.parameters.users;
  const each = network.grid.cells;
  const pool = dropUsers(network, scene, cells, handover.candidates ?? 2 * perCell + 12);
  const sizes = { cells: each, candidates: pool.count / cells.copies, perCell, marginDb: handover.margin };
  const served = servedCandidates(scene, sizes, cells.copies, choosingLossDb(network, scene, cells, pool));

  const count = cells.count * perCell;
  const present = served.greaterThan(EMPTY);
  scene.watch(
    present
      .not()
      .sum(count)
      .greaterThan(EMPTY_SHARE * count),
    {
      code: 'empty-slots',
      message: 'Too few users chose some cells to fill them, which lowers the load. Raise users.handover.candidates.',
    },
  );
  // An empty slot stays silent, and borrows a candidate so that its columns hold numbers.
  const firstOfCopy = graph.list(listOf(count, (user) => runOf(user, each * perCell) * sizes.candidates));
  const chosen = served.max(0).plus(firstOfCopy);
  const row = chosen.times(each);
  const linksAt = (pairs: Column): Links => ({
    towardsUser: mapHeading(pool.all().towardsUser, (angleDeg) => angleDeg.take(pairs)),
    pathLossDb: () => pool.all().pathLossDb().take(pairs),
  });
  return {
    count,
    present,
    position: geometry.cartesian(pool.position.xKm.take(chosen), pool.position.yKm.take(chosen)),
    heightM: pool.heightM.take(chosen),
    walls: pool.walls && { ...pool.walls, indoor: pool.walls.indoor.take(chosen) },
    serving: linksAt(row.plus(graph.list(listOf(count, (user) => runOf(user, perCell) % each)))),
    all: once(() => linksAt(row.repeat(each).plus(graph.list(listOf(count * each, (pair) => pair % each))))),
  };
}

/** Path loss less the cell's gain, without which sectors on one mast would tie. An array shows its element. */
function choosingLossDb(network: Network, scene: Scene, cells: Cells, pool: Users): Column {
  const { grid, baseStation } = network;
  const { towardsUser, pathLossDb } = pool.all();
  const faced = facing(cells, pool.count, grid.cells);
  const panel = mapHeading(cells.panel, (angleDeg) => angleDeg.gather(faced));
  const pointing = steered(network, panel, towardsUser);
  const frequencyMHz = cells.frequencyMHz.repeat(faced.length / cells.copies);
  return pathLossDb().minus(baseStation.antenna.gainDbi(scene, pointing, towardsUser, frequencyMHz, 'element'));
}

function servedCandidates(scene: Scene, sizes: Association, copies: number, lossDb: Column): Column {
  const { cells, candidates, perCell } = sizes;
  // A loss of width 1 is the same on every path, so all cells tie.
  const tiedDb = lossDb.width === 1 ? new Float64Array(candidates * cells) : undefined;
  const [served] = scene.graph.stage({
    key: `imt-network association ${JSON.stringify(sizes)}`,
    inputs: [lossDb, ...['pick', 'rank'].map((name) => scene.draw(name, 'uniform', copies * candidates))],
    widths: [copies * cells * perCell],
    compute([losses, picks, ranks], [output], { events }) {
      for (let network = 0; network < events * copies; network++) {
        const part = (values: Float64Array, size: number): Float64Array =>
          values.subarray(network * size, (network + 1) * size);
        associate(
          sizes,
          {
            lossDb: tiedDb ?? part(losses!, candidates * cells),
            pick: part(picks!, candidates),
            rank: part(ranks!, candidates),
          },
          part(output!, cells * perCell),
        );
      }
    },
  });
  return served!;
}
