/** RMa: 3GPP TR 38.901 Tables 7.4.1-1 and 7.4.2-1. */
import type { Column } from '@guardband/core/plugin';
import { LIGHT_M_GHZ, type Scenario } from './scenario.js';

const { exp, log10, max, min, PI } = Math;

const [WITHIN_SD_DB, BEYOND_SD_DB, NLOS_SD_DB] = [4, 6, 8];
/** Keeps the loss of an antenna on the ground, which is out of range, finite. */
const LOWEST_M = 0.1;

/** The law out of sight ends at 5 km, so only a path that is always in line of sight may be 10 km long. */
export function rural(buildingM: number, streetM: number, alwaysInSight: boolean): Scenario {
  const perDecadeDb = 20 + min(0.03 * buildingM ** 1.72, 10);
  const perMetreDb = 0.002 * log10(buildingM);
  const losOffsetDb = 20 * log10((40 * PI) / 3) - min(0.044 * buildingM ** 1.72, 14.77);
  const nlosOffsetDb = 161.04 - 7.1 * log10(streetM) + 7.5 * log10(buildingM) + 4.97;

  return {
    valid: { frequencyMHz: [500, 30_000], distanceKm: [0.01, alwaysInSight ? 10 : 5] },
    highestTerminalM: 10,
    lowestBaseM: 10,

    laws(link) {
      const { frequencyGHz, groundM, logSlant } = link;
      const [baseM, terminalM] = [max(link.baseM, LOWEST_M), max(link.terminalM, LOWEST_M)];
      const frequencyDb = 20 * log10(frequencyGHz);
      const pl1Db = (d: number): number => losOffsetDb + frequencyDb + perDecadeDb * log10(d) + perMetreDb * d;
      const breakpointM = (2 * PI * baseM * terminalM * frequencyGHz) / LIGHT_M_GHZ;
      const within = groundM <= breakpointM;
      return {
        losProbability: min(1, exp(-(groundM - 10) / 1000)),
        losDb: within ? pl1Db(10 ** logSlant) : pl1Db(breakpointM) + 40 * (logSlant - log10(breakpointM)),
        losSdDb: within ? WITHIN_SD_DB : BEYOND_SD_DB,
        nlosDb:
          nlosOffsetDb -
          (24.37 - 3.7 * (buildingM / baseM) ** 2) * log10(baseM) +
          (43.42 - 3.1 * log10(baseM)) * (logSlant - 3) +
          frequencyDb -
          3.2 * log10(11.75 * terminalM) ** 2,
        nlosSdDb: NLOS_SD_DB,
      };
    },

    lawColumns(link) {
      const { frequencyGHz, groundM, logSlant } = link;
      const [baseM, terminalM] = [link.baseM.max(LOWEST_M), link.terminalM.max(LOWEST_M)];
      const frequencyDb = frequencyGHz.log10().times(20);
      const pl1Db = (d: Column, logD: Column): Column =>
        logD.times(perDecadeDb).plus(d.times(perMetreDb)).plus(frequencyDb.plus(losOffsetDb));
      const breakpointM = baseM.times(terminalM).times(frequencyGHz.times((2 * PI) / LIGHT_M_GHZ));
      const logBreakpoint = breakpointM.log10();
      const beyondDb = logSlant.times(40).plus(pl1Db(breakpointM, logBreakpoint).minus(logBreakpoint.times(40)));
      const slantM = groundM.squared().plus(link.baseM.minus(link.terminalM).squared()).sqrt();
      const within = groundM.atMost(breakpointM);

      const baseDb = baseM.graph.of(buildingM).over(baseM).squared().times(3.7).minus(24.37).times(baseM.log10());
      const terminalDb = terminalM.times(11.75).log10().squared().times(3.2);
      const at1KmDb = baseDb.minus(terminalDb).plus(frequencyDb).plus(nlosOffsetDb);
      return {
        losProbability: groundM.minus(10).times(-0.001).exp(),
        losDb: within.choose(pl1Db(slantM, logSlant), beyondDb),
        losSdDb: within.choose(WITHIN_SD_DB, BEYOND_SD_DB),
        nlosDb: logSlant.minus(3).times(baseM.log10().times(-3.1).plus(43.42)).plus(at1KmDb),
        nlosSdDb: NLOS_SD_DB,
      };
    },
  };
}
