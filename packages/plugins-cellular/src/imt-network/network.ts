import type {
  EmissionFloor,
  ReadyAntenna,
  ReadyPropagation,
  Selectivity,
  Services,
  Spectrum,
} from '@guardband/core/plugin';
import { cellDrop, type Drop } from './drop.js';
import { efficiency, type Efficiency } from './efficiency.js';
import { hexagonalGrid, type Grid } from './grid.js';
import type { Parameters, RadioParameters } from './parameters.js';
import { schedule, type Schedule } from './schedule.js';

/** A base station's or a handset's equipment, with its models readied. */
export interface Radio {
  readonly name: 'baseStation' | 'users';
  readonly parameters: RadioParameters;
  readonly antenna: ReadyAntenna;
  /** Absent if nothing leaks from the channel. */
  readonly spectrum?: Spectrum;
  readonly floor?: EmissionFloor;
  /** Absent if nothing outside the channel gets in. */
  readonly selectivity?: Selectivity;
}

/** What is checked and prepared once, whatever the network's role. */
export interface Network {
  readonly parameters: Parameters;
  readonly services: Services;
  readonly grid: Grid;
  readonly drop: Drop;
  readonly schedule: Schedule;
  readonly efficiency: Efficiency;
  readonly baseStation: Radio;
  readonly handset: Radio;
  /** The same two, by their part in the network's direction. */
  readonly transmitter: Radio;
  readonly receiver: Radio;
  readonly propagation?: ReadyPropagation;
}

/** Checks the parameters against each other and readies the models that they name. */
export function prepareNetwork(parameters: Parameters, services: Services): Network {
  checkGeometry(parameters, services);
  const [baseStation, handset] = [radio('baseStation', parameters, services), radio('users', parameters, services)];
  const downlink = parameters.direction === 'downlink';
  return {
    parameters,
    services,
    grid: hexagonalGrid(parameters.layout),
    drop: cellDrop(parameters, services),
    schedule: schedule(parameters, services),
    efficiency: efficiency(parameters, services),
    baseStation,
    handset,
    transmitter: downlink ? baseStation : handset,
    receiver: downlink ? handset : baseStation,
    propagation: parameters.propagation && services.propagation(parameters.propagation),
  };
}

function checkGeometry({ layout, baseStation: { steeringLimits = {} }, users }: Parameters, services: Services): void {
  for (const [name, [lowDeg, highDeg]] of Object.entries(steeringLimits)) {
    if (lowDeg <= highDeg) continue;
    services.refuse('The lowest angle comes first.', {
      parameter: `baseStation.steeringLimits.${name}`,
      hint: `Write [${highDeg} deg, ${lowDeg} deg].`,
    });
  }
  if ((users.handover?.candidates ?? Infinity) < users.perCell) {
    services.refuse(`There are fewer candidates than the ${users.perCell} users that a cell serves.`, {
      parameter: 'users.handover.candidates',
      hint: 'Give several times as many, or leave it out.',
    });
  }
  if (layout.wrapAround && layout.sites === 1) {
    services.warn('unused-parameter', 'One site has nothing to wrap around.', { parameter: 'layout.wrapAround' });
  }
}

function radio(name: Radio['name'], network: Parameters, services: Services): Radio {
  const parameters = network[name];
  const { aclr, emissionMask, emissionFloor, acs, blockingMask } = parameters;
  if (acs !== undefined && blockingMask !== undefined) {
    services.refuse('Give acs or blockingMask, not both.', { parameter: `${name}.acs` });
  }
  const leaks = (aclr ?? emissionMask ?? emissionFloor) !== undefined;
  let selectivity: Selectivity | undefined;
  if (acs !== undefined) selectivity = services.adjacentSelectivity(acs, `${name}.acs`);
  if (blockingMask !== undefined) selectivity = services.maskSelectivity(blockingMask, `${name}.blockingMask`);
  return {
    name,
    parameters,
    antenna: services.antenna(parameters.antenna),
    spectrum: leaks ? services.spectrum({ bandwidth: network.bandwidth, aclr, emissionMask }, name) : undefined,
    floor: emissionFloor && services.emissionFloor(emissionFloor, `${name}.emissionFloor`),
    selectivity,
  };
}
