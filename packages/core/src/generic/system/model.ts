import type { Services, System } from '../../plugin.js';
import { genericInterferer } from './interferer.js';
import { partsOf, type Parameters } from './parts.js';
import { genericVictim } from './victim.js';

/** SEAMCAT's generic system: a transmitter, a receiver and the link between them. */
export default function genericSystem(parameters: Parameters, services: Services): System {
  const parts = partsOf(parameters, services);
  return {
    asVictim: (scene) => genericVictim(scene, parameters, parts, services),
    asInterferer: (scene, deployment) => genericInterferer(scene, deployment, parameters, parts, services),
  };
}
