import type { Column, Reception, Scene, Victim } from '@guardband/core/plugin';
import { findings, measuredLinks } from './findings.js';
import type { Network } from './network.js';
import { ends, noiseDbm, wantedDbm } from './sinr.js';
import { takeSnapshot, type Snapshot } from './snapshot.js';
import { firstStations, slotCentresMHz, stationsOf } from './stations.js';

/** The network as a victim, centred on the origin. Each measured link has a receiver, tuned to the link's slot. */
export function asVictim(network: Network, scene: Scene): Victim {
  const { frequency, report = ['SINR', 'throughput'] } = network.parameters;
  const origin = { count: 1, position: scene.geometry.cartesian(0, 0) };
  const snapshot = takeSnapshot(network, scene, origin, scene.draw('frequency', frequency));
  const links = measuredLinks(snapshot);
  const measured = (column: Column): Column => column.gather(links);
  const terms = [...snapshot.power(), ...snapshot.serving().terms];
  return {
    stations: firstStations(scene, stationsOf(snapshot, ends(network).receiver), links.length),
    reception: reception(snapshot, measured(slotCentresMHz(snapshot))),
    wanted: {
      powerDbm: measured(wantedDbm(snapshot)),
      terms: terms.map((term) => ({ ...term, value: measured(term.value) })),
    },
    active: measured(snapshot.active),
    findings: (tally, { interferenceMw }) => findings(snapshot, tally, report, interferenceMw.all),
  };
}

function reception({ network, scene, cells }: Snapshot, slotCentreMHz: Column): Reception {
  const { bandwidth, criteria = {}, blockingPerUser, users } = network.parameters;
  const { selectivity, parameters } = ends(network).receiver;
  // The filter spans the channel, not the slot.
  const channel = { centreMHz: cells.frequencyMHz, widthMHz: bandwidth };
  const sharedBy = blockingPerUser === 'share' ? users.perCell : 1;
  return {
    band: { centreMHz: slotCentreMHz, widthMHz: network.schedule.slotMHz },
    criteria,
    noiseDbm: scene.graph.of(noiseDbm(network)),
    blocking: selectivity && ((signal) => selectivity.share(signal, channel).over(sharedBy)),
    blockingPattern: parameters.outOfChannel,
  };
}
