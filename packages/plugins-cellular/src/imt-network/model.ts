import type { Services, System } from '@guardband/core/plugin';
import { asInterferer } from './interferer.js';
import { prepareNetwork } from './network.js';
import type { Parameters } from './parameters.js';
import { asVictim } from './victim.js';

/** A 4G or 5G network by the method of ITU-R M.2101, in one direction. */
export default function imtNetwork(parameters: Parameters, services: Services): System {
  const network = prepareNetwork(parameters, services);
  return {
    asInterferer: (scene, deployment) => asInterferer(network, scene, deployment),
    asVictim: (scene) => asVictim(network, scene),
  };
}
