import type { Propagation, Services } from '@guardband/core/plugin';
import { warnUnused } from '../shared/parameters.js';
import { clutterColumn, clutterDb, clutterOf } from './clutter.js';
import { MECHANISMS } from './combination.js';
import { conditionsOf } from './conditions.js';
import { SEA_PATH_FRACTION } from './ducting.js';
import type { Parameters } from './parameters.js';
import { smoothEarth } from './smooth-earth.js';
import { terrain } from './terrain.js';

/**
 * The clear-air basic transmission loss of ITU-R P.452-18 and -16, Annex 1, that is not exceeded for a share of an
 * average year. Clauses in this folder are those of Annex 1. Rain scatter (§5) is left out.
 */
export default function p452(parameters: Parameters, services: Services): Propagation<'timePercentage'> {
  const cluttered = (['txClutter', 'rxClutter'] as const).find((name) => parameters[name] !== undefined);
  if (cluttered && parameters.edition !== 16) {
    services.refuse(`Edition ${parameters.edition} has no clutter model for the terminals.`, {
      parameter: cluttered,
      hint: 'Put clutter heights in the terrain profile, add a P.2108 model to the list, or use edition: 16.',
    });
  }
  const terminals = { tx: clutterOf(parameters.txClutter), rx: clutterOf(parameters.rxClutter) };
  const ground = parameters.terrain
    ? terrain(parameters.terrain, parameters, terminals, services)
    : smoothEarth(parameters, terminals);
  for (const name of ['txCoastDistance', 'rxCoastDistance'] as const) {
    if (parameters[name] === undefined || ground.seaFraction >= SEA_PATH_FRACTION) continue;
    warnUnused(services, name, 'unless three quarters of the path are sea');
  }
  const conditions = conditionsOf(parameters, ground);
  const mechanism = MECHANISMS[parameters.mechanism];

  return {
    draws: { timePercentage: parameters.timePercentage },
    lossDb({ frequencyMHz, distanceKm, txHeightM, rxHeightM }, draws) {
      const frequencyGHz = frequencyMHz / 1000;
      const path = ground.analyse(distanceKm, txHeightM, rxHeightM);
      const lossDb = mechanism.lossDb(conditions, path, frequencyGHz, draws.timePercentage);
      return cluttered ? lossDb + clutterDb(terminals, path, frequencyGHz, txHeightM, rxHeightM) : lossDb;
    },
    lossColumn({ frequencyMHz, distanceKm, txHeightM, rxHeightM }, draws) {
      const frequencyGHz = frequencyMHz.over(1000);
      const path = ground.analyseColumns(distanceKm, txHeightM, rxHeightM);
      const lossDb = mechanism.lossColumn(conditions, path, frequencyGHz, draws.timePercentage);
      return cluttered ? lossDb.plus(clutterColumn(terminals, path, frequencyGHz, txHeightM, rxHeightM)) : lossDb;
    },
  };
}
