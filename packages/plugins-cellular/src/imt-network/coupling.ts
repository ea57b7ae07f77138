import type { Column, Pointing, Scene, Term } from '@guardband/core/plugin';
import type { Network } from './network.js';
import type { Links } from './users.js';

/** What lies between a base station's and a user's conducted power. */
export interface Coupling {
  readonly pathLossDb: Column;
  readonly baseStationGainDbi: Column;
  readonly lossDb: Column;
  /** They add up to minus `lossDb`. */
  readonly terms: readonly Term[];
}

/** What stands at the two ends of each path. */
interface Ends {
  readonly beams: Pointing;
  readonly handsets: Pointing;
  readonly bodyLossDb: Column;
  readonly frequencyMHz: Column;
}

/** `CL = PL − G_BS − G_UE + L_ohmic,BS + L_ohmic,UE + L_body`, no lower than the minimum coupling loss. */
export function coupling(
  { parameters, baseStation, handset }: Network,
  scene: Scene,
  links: Links,
  ends: Ends,
): Coupling {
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
