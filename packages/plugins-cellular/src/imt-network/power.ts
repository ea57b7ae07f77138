import { toDb, type Column, type Scene, type Sites, type Term } from '@guardband/core/plugin';
import type { Network } from './network.js';

/** The terms that add up to the conducted power of each beam, or of each user, in dBm. */
export type PowerBudget = readonly Term[];

/** The downlink has no control: a cell's power is shared equally among its slots. */
export function downlinkPower(network: Network, scene: Scene, sites: Sites): PowerBudget {
  const { perCell } = network.parameters.users;
  const cellDbm = sites.powerDbm?.repeat(network.grid.cells) ?? cellPowerDbm(network, scene, sites.count);
  return [
    { label: 'Cell power', unit: 'dBm', value: cellDbm.repeat(perCell) },
    { label: 'Share of one beam', unit: 'dB', value: scene.graph.of(-toDb(perCell)) },
  ];
}

function cellPowerDbm({ parameters, services, grid, baseStation }: Network, scene: Scene, copies: number): Column {
  const { power, powerPerElement } = parameters.baseStation;
  const law = power ?? powerPerElement;
  if (law === undefined || (power !== undefined && powerPerElement !== undefined)) {
    return services.refuse('A downlink needs either power or powerPerElement.', {
      parameter: 'baseStation',
      hint: 'Give one of them, such as power: 46 dBm.',
    });
  }
  const givenDbm = scene.draw('power', law, copies * grid.cells);
  if (power !== undefined) return givenDbm;
  const elements =
    baseStation.antenna.model.elements ??
    services.refuse(`The antenna ${baseStation.antenna.id} is not an array of elements.`, {
      parameter: 'baseStation.powerPerElement',
      hint: "Give the cell's whole power as power.",
    });
  return givenDbm.plus(toDb(elements));
}

/** `P = clamp(P_0 + 10 log n + α CL, P_max − range, P_max)`, with the coupling loss to the serving cell. */
export function uplinkPower(network: Network, { graph }: Scene, couplingLossDb: () => Column): PowerBudget {
  const { power, powerControl } = network.parameters.users;
  const highest: Term = { label: 'Highest power', unit: 'dBm', value: graph.of(power) };
  if (!powerControl) return [highest];
  const { target, fullPowerAt, alpha, range } = powerControl;
  if ((target === undefined) === (fullPowerAt === undefined)) {
    network.services.refuse('Power control needs either target or fullPowerAt.', {
      parameter: 'users.powerControl',
      hint: 'Give one of them, such as target: -95 dBm.',
    });
  }
  // SEAMCAT's form (Handbook 9.10) is the same law, with P_0 + 10 log n = P_max − α CL_x.
  const baseDb = target === undefined ? -alpha * fullPowerAt! : target + toDb(network.schedule.blocksPerUser) - power;
  const controlDb = couplingLossDb().times(alpha).plus(baseDb).clamp(-range, 0);
  return [highest, { label: 'Power control', unit: 'dB', value: controlDb }];
}

/** The level that a budget adds up to. */
export function totalDbm(terms: readonly Term[]): Column {
  return terms.map(({ value }) => value).reduce((sum, value) => sum.plus(value));
}
