import type { Column, Reception, Scene, Victim } from '@guardband/core/plugin';
import { findings, measuredLinks } from './findings.js';
import type { Network } from './network.js';
import { noiseDbm, wantedDbm } from './sinr.js';
import { takeSnapshot, type Snapshot } from './snapshot.js';
import { firstStations, slotCentresMHz, stationsOf } from './stations.js';

/** The network as a victim, centred on the origin. Each measured link has a receiver, tuned to the link's slot. */
export function asVictim(network: Network, scene: Scene): Victim {
  const { frequency, report = ['SINR', 'throughput'] } = network.parameters;
  checkSelectivity(network);
  const origin = { count: 1, position: scene.geometry.cartesian(0, 0) };
  const snapshot = takeSnapshot(network, scene, origin, scene.draw('frequency', frequency));
  const links = measuredLinks(snapshot);
  const measured = (column: Column): Column => column.gather(links);
  const terms = [...snapshot.power(), ...snapshot.serving().terms];
  return {
    stations: firstStations(scene, stationsOf(snapshot, network.receiver), links.length),
    reception: reception(snapshot, measured(slotCentresMHz(snapshot))),
    wanted: {
      powerDbm: measured(wantedDbm(snapshot)),
      terms: terms.map((term) => ({ ...term, value: measured(term.value) })),
    },
    active: measured(snapshot.active),
    findings: (tally, { interferenceMw }) => findings(snapshot, tally, report, interferenceMw.all),
  };
}

/** A selectivity at the wrong end would pass for a victim that nothing blocks. */
function checkSelectivity({ parameters, services, transmitter, receiver }: Network): void {
  if (receiver.selectivity || !transmitter.selectivity) return;
  const key = transmitter.parameters.acs === undefined ? 'blockingMask' : 'acs';
  services.warn('unused-parameter', `${transmitter.name}.${key} has no effect in the ${parameters.direction}.`, {
    parameter: `${transmitter.name}.${key}`,
    hint: `Give ${receiver.name}.${key}, since that end receives.`,
  });
}

function reception({ network, scene, cells }: Snapshot, slotCentreMHz: Column): Reception {
  const { bandwidth, criteria = {}, blockingPerUser } = network.parameters;
  const { selectivity, parameters } = network.receiver;
  // The filter spans the channel, not the slot.
  const channel = { centreMHz: cells.frequencyMHz, widthMHz: bandwidth };
  // What gets past it spreads over all M resource blocks, of which a user has n (SEAMCAT Handbook 9.7 and 9.8).
  const { blocks, blocksPerUser, slotMHz } = network.schedule;
  const inSlot = blockingPerUser === 'share' ? blocksPerUser / blocks : 1;
  return {
    band: { centreMHz: slotCentreMHz, widthMHz: slotMHz },
    criteria,
    noiseDbm: scene.graph.of(noiseDbm(network)),
    blocking: selectivity && ((signal) => selectivity.share(signal, channel).times(inSlot)),
    blockingPattern: parameters.outOfChannel,
  };
}
