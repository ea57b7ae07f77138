import {
  overlapMHz,
  type Band,
  type Column,
  type Deployment,
  type Emission,
  type Interferer,
  type Scene,
  type Term,
} from '@guardband/core/plugin';
import { chance } from './columns.js';
import { findings } from './findings.js';
import type { Network } from './network.js';
import { totalDbm } from './power.js';
import { takeSnapshot, type Snapshot } from './snapshot.js';
import { slotCentresMHz, stationsOf } from './stations.js';

/** The network as an interferer, with one copy of it centred on each site of the deployment. */
export function asInterferer(network: Network, scene: Scene, deployment: Deployment): Interferer {
  const { parameters, services } = network;
  const { sites } = deployment;
  if (deployment.places === 'receiver' || deployment.centralReceiver) {
    services.refuse('A network has no single receiver to place.', {
      hint: 'Its placement puts the central site. Take places and centralReceiver out of the interference entry.',
    });
  }
  if (sites.powerDbm && parameters.direction === 'uplink') {
    services.refuse("The sites give a base station's power, which an uplink does not use.", {
      hint: 'Take the power out of the list of sites, and set users.power.',
    });
  }
  const frequencyMHz = scene.draw('frequency', deployment.frequencyMHz ?? parameters.frequency, sites.count);
  const snapshot = takeSnapshot(network, scene, sites, frequencyMHz);
  const stations = stationsOf(snapshot, network.transmitter);
  const { report = [] } = parameters;
  return {
    stations,
    emission: emission(snapshot, stations.count),
    findings: report.length > 0 ? (tally) => findings(snapshot, tally, report) : undefined,
  };
}

/**
 * Each beam or user puts `P w` into a band through its beam, `w` being the share of its slot in that band. It leaks in
 * proportion to its own power too, so a cell's leakage counts once however many beams share that power.
 */
function emission(snapshot: Snapshot, stations: number): Emission {
  const { network, cells, users } = snapshot;
  const { bandwidth } = network.parameters;
  const { slotMHz } = network.schedule;
  const { name, spectrum, floor, parameters } = network.transmitter;
  const sharingFloor = name === 'users' ? 1 : network.parameters.users.perCell;
  const budget = snapshot.power();
  const share = activity(snapshot);
  const powerMw = totalDbm(budget).fromDb().times(share);
  const activityTerm: Term = { label: 'Load and TDD activity', unit: 'dB', value: share.toDb() };
  const frequencyMHz = cells.frequencyMHz.repeat(stations / cells.copies);
  const ofEachBeamMHz = cells.frequencyMHz.repeat(users.count / cells.copies);
  return {
    powerMw,
    terms: share.constant === 1 ? budget : [...budget, activityTerm],
    frequencyMHz,
    channel: { centreMHz: ofEachBeamMHz, widthMHz: bandwidth },
    inBand(band, spread) {
      const carrierMHz = spread(ofEachBeamMHz);
      watchSilence(snapshot, carrierMHz, band);
      const slot = { centreMHz: spread(slotCentresMHz(snapshot)), widthMHz: slotMHz };
      const own = { powerMw: spread(powerMw).times(overlapMHz(slot, band).over(slotMHz)) };
      if (!spectrum) return [own];
      const leakedMw = spread(powerMw).times(spectrum.leakage(carrierMHz, band));
      const floorMw = floor?.power(carrierMHz, band).times(spread(share).over(sharingFloor));
      return [own, { powerMw: floorMw?.max(leakedMw) ?? leakedMw, pattern: parameters.outOfChannel }];
    },
  };
}

/** Warns of a victim that lies where the model sends nothing, which would pass for a victim that is safe. */
function watchSilence({ network, scene }: Snapshot, centreMHz: Column, band: Band): void {
  const { slotMHz, offsetsMHz } = network.schedule;
  const { name, spectrum } = network.transmitter;
  const inChannel = overlapMHz({ centreMHz, widthMHz: network.parameters.bandwidth }, band).atLeast(band.widthMHz / 2);
  const inBlocksMHz = overlapMHz({ centreMHz, widthMHz: slotMHz * offsetsMHz.length }, band);
  scene.watch(inChannel.and(inBlocksMHz.equals(0)), {
    code: 'victim-in-guard-band',
    message: "The victim lies in the network's channel but outside its resource blocks, where the model emits nothing.",
  });
  if (spectrum) return;
  scene.watch(inChannel.not(), {
    code: 'no-leakage',
    message: `The victim lies mostly outside the network's channel, where it emits nothing. Give ${name}.aclr or ${name}.emissionMask.`,
  });
}

/** The share of its power that each link sends: none while its cell is idle or the network is in the other direction. */
function activity({ network, scene, active, cells, users }: Snapshot): Column {
  const { tdd } = network.parameters;
  if (!tdd) return active;
  if (tdd.mode === 'averaged') return active.times(tdd.activity / 100);
  return active.times(chance(scene, 'tdd', tdd.activity, cells.copies).repeat(users.count / cells.copies));
}
