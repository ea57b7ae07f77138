import { toDb, type Column } from '@guardband/core/plugin';
import { runOf } from './columns.js';
import type { Network } from './network.js';
import { totalDbm } from './power.js';
import { sameSlotLinks, type Snapshot } from './snapshot.js';

/** `k T` at 290 K, in mW for each MHz. */
const THERMAL_MW_PER_MHZ = 1.380649e-23 * 290 * 1e9;

/** `N = 10 log(k T b) + NF`, in one slot. */
export function noiseDbm(network: Network): number {
  return toDb(THERMAL_MW_PER_MHZ * network.schedule.slotMHz) + network.receiver.parameters.noiseFigure;
}

/** `S = P − CL`, for each link. */
export function wantedDbm(snapshot: Snapshot): Column {
  return totalDbm(snapshot.power()).minus(snapshot.serving().lossDb);
}

/** For each link, the power that reaches its receiver from the same slot of every other active cell. */
export function internalInterferenceMw(snapshot: Snapshot): Column {
  const { network, scene, cells, active } = snapshot;
  const each = network.grid.cells;
  if (each === 1) return scene.graph.of(0);
  const { perCell } = network.parameters.users;
  const gain = snapshot.all().lossDb.negated().fromDb();
  const rivals = sameSlotLinks(network, cells);
  const sentMw = totalDbm(snapshot.power()).fromDb().times(active).gather(rivals);
  const isOther = scene.graph.list(rivals.map((rival, pair) => Number(rival !== runOf(pair, each))));
  // A downlink is heard by this link's user from the rival's cell; an uplink by this link's cell from the rival's user.
  const heard =
    network.parameters.direction === 'downlink'
      ? gain
      : gain.gather(rivals.map((rival, pair) => rival * each + (runOf(pair, each * perCell) % each)));
  return heard.times(sentMw.times(isOther)).sum(each);
}
