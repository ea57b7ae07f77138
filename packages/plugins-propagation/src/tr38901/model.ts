import type { Columns, Propagation, Services } from '@guardband/core/plugin';
import { flooredColumn, flooredDb } from '../shared/free-space.js';
import { warnUnused } from '../shared/parameters.js';
import { rural } from './rural.js';
import { linkColumns, linkOf, type Link, type Scenario } from './scenario.js';
import { UMA, UMA_38900, UMI, urban } from './urban.js';

interface Parameters {
  readonly scenario: 'uma' | 'umi' | 'rma';
  readonly document: 'tr38901' | 'tr38900';
  readonly lineOfSight?: boolean;
  readonly variation: boolean;
  readonly buildingHeight?: number;
  readonly streetWidth?: number;
}

type Draw = 'lineOfSight' | 'shadowing' | 'environmentHeight';

const NEAREST_KM = 0.01;

function scenarioOf(parameters: Parameters, services: Services): Scenario {
  const { scenario, document, lineOfSight, buildingHeight = 5, streetWidth = 20 } = parameters;
  if (document === 'tr38900' && scenario !== 'uma') warnUnused(services, 'document', 'outside the scenario uma');
  if (scenario === 'rma') return rural(buildingHeight, streetWidth, lineOfSight === true);
  for (const name of ['buildingHeight', 'streetWidth'] as const) {
    if (parameters[name] !== undefined) warnUnused(services, name, 'outside the scenario rma');
  }
  return urban(scenario === 'umi' ? UMI : document === 'tr38900' ? UMA_38900 : UMA);
}

/** A valid range cannot say this, as it knows the ends by who transmits and not by which is higher. */
function checkHeights(scenario: Scenario, { baseM, terminalM }: Columns<Link>, services: Services): void {
  const { highestTerminalM, lowestBaseM } = scenario;
  const warn = (fact: string): void =>
    services.warn('antenna-heights', `TR 38.901 is for paths between a base station and a terminal, but ${fact}.`, {
      hint: 'Its formulas are used all the same. Consider another model for this path.',
    });
  if (terminalM.bounds.min > highestTerminalM) warn(`both antennas are higher than ${highestTerminalM} m`);
  if (baseM.bounds.max < lowestBaseM) warn(`both antennas are lower than ${lowestBaseM} m`);
}

/** 3GPP TR 38.901 §7.4.1 and §7.4.2, outdoors. The loss out of sight is never below that in line of sight. */
export default function tr38901(parameters: Parameters, services: Services): Propagation<Draw> {
  const { lineOfSight, variation } = parameters;
  const scenario = scenarioOf(parameters, services);
  services.limit(scenario.valid);
  return {
    draws: { lineOfSight: 'uniform', shadowing: variation ? 'normal' : 0, environmentHeight: 'uniform' },
    lossDb(path, draws) {
      const laws = scenario.laws(linkOf(path), draws.environmentHeight);
      const inSight = lineOfSight ?? draws.lineOfSight < laws.losProbability;
      const medianDb = inSight ? laws.losDb : Math.max(laws.losDb, laws.nlosDb);
      const sdDb = inSight ? laws.losSdDb : laws.nlosSdDb;
      return flooredDb(medianDb, path, path.distanceKm < NEAREST_KM) + sdDb * draws.shadowing;
    },
    lossColumn(path, draws) {
      const { graph } = path.distanceKm;
      const link = linkColumns(path);
      checkHeights(scenario, link, services);
      const laws = scenario.lawColumns(link, draws.environmentHeight);
      const inSight =
        lineOfSight === undefined ? draws.lineOfSight.lessThan(laws.losProbability) : graph.of(Number(lineOfSight));
      const medianDb = inSight.choose(laws.losDb, graph.of(laws.losDb).max(laws.nlosDb));
      const sdDb = inSight.choose(laws.losSdDb, laws.nlosSdDb);
      return flooredColumn(medianDb, path, path.distanceKm.lessThan(NEAREST_KM)).plus(draws.shadowing.times(sdDb));
    },
  };
}
