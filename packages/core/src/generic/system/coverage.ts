/** The radius of a link's cell, from its traffic or from its link budget (ECC Report 252, A13.1). */
import { inverseNormal, type ReadyAntenna, type ReadyPropagation, type Services } from '../../plugin.js';

interface ByTraffic {
  readonly limitedBy: 'traffic';
  readonly channels: number;
  readonly usersPerChannel: number;
  readonly density: number;
  readonly clusterSize: number;
}

interface ByNoise {
  readonly limitedBy: 'noise';
  readonly availability: number;
  readonly fadingSd: number;
  readonly power: number;
  readonly frequency: number;
  readonly txHeight: number;
  readonly rxHeight: number;
  readonly minDistance: number;
  readonly maxDistance: number;
}

/** The parameter `link.coverage`. */
export type Coverage = ByTraffic | ByNoise;

/** What a noise-limited radius depends on. */
export interface Equipment {
  readonly antennas: readonly ReadyAntenna[];
  readonly propagation: ReadyPropagation | undefined;
  readonly sensitivityDbm: number | undefined;
}

const HALVINGS = 50;

function noiseLimitedKm(
  coverage: ByNoise,
  { antennas, propagation, sensitivityDbm }: Equipment,
  services: Services,
): number {
  const { availability, fadingSd, power, frequency, txHeight, rxHeight, minDistance, maxDistance } = coverage;
  const refuse = (message: string): never => services.refuse(message, { parameter: 'link.coverage' });
  if (!propagation) return refuse("A noise-limited radius needs the link's propagation model.");
  if (sensitivityDbm === undefined) return refuse("A noise-limited radius needs the receiver's sensitivity.");
  if (maxDistance <= minDistance) return refuse('maxDistance must exceed minDistance.');
  const gainsDbi = antennas.map(
    ({ id, model }) => model.peakGainDbi ?? refuse(`A noise-limited radius needs a peak gain, and ${id} states none.`),
  );
  const budgetDb = gainsDbi.reduce(
    (sum, gain) => sum + gain,
    power - sensitivityDbm - fadingSd * inverseNormal(availability / 100),
  );
  const closes = (distanceKm: number): boolean =>
    propagation.medianLossDb({ frequencyMHz: frequency, distanceKm, txHeightM: txHeight, rxHeightM: rxHeight }) <=
    budgetDb;

  if (closes(maxDistance)) return maxDistance;
  if (!closes(minDistance)) return refuse(`The link does not close even at ${minDistance} km.`);
  let [nearKm, farKm] = [minDistance, maxDistance];
  for (let i = 0; i < HALVINGS; i++) {
    const middleKm = Math.sqrt(nearKm * farKm);
    if (closes(middleKm)) nearKm = middleKm;
    else farKm = middleKm;
  }
  return nearKm;
}

export function coverageRadiusKm(coverage: Coverage, equipment: Equipment, services: Services): number {
  if (coverage.limitedBy === 'noise') return noiseLimitedKm(coverage, equipment, services);
  const { channels, usersPerChannel, density, clusterSize } = coverage;
  return Math.sqrt((channels * usersPerChannel) / (Math.PI * density * clusterSize));
}
