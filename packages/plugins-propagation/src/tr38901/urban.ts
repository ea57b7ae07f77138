/** UMa and UMi street canyon: 3GPP TR 38.901 Tables 7.4.1-1 and 7.4.2-1. */
import type { Column, Columns, Operand } from '@guardband/core/plugin';
import { LIGHT_M_GHZ, type Laws, type Link, type Scenario } from './scenario.js';

/** `offsetDb + perDistanceDb · log d_3D + perFrequencyDb · log f`. */
type Line = readonly [offsetDb: number, perDistanceDb: number, perFrequencyDb: number];

interface Coefficients {
  /** PL1. Beyond the breakpoint PL2 carries on from it at 40 dB a decade. */
  readonly los: Line;
  readonly nlos: Line;
  /** Taken off out of sight, for each metre by which the terminal is higher than 1.5 m. */
  readonly perHeightDb: number;
  readonly nlosSdDb: number;
  /** The distance over which the chance of a line of sight dies away. */
  readonly decayM: number;
  /** A terminal above 13 m sees over some roofs, and has others beneath its path. */
  readonly highRise: boolean;
}

export const UMA: Coefficients = {
  los: [28, 22, 20],
  nlos: [13.54, 39.08, 20],
  perHeightDb: 0.6,
  nlosSdDb: 6,
  decayM: 63,
  highRise: true,
};

/** TR 38.900 has free space up to the breakpoint. */
export const UMA_38900: Coefficients = { ...UMA, los: [32.45, 20, 20] };

export const UMI: Coefficients = {
  los: [32.4, 21, 20],
  nlos: [22.4, 35.3, 21.3],
  perHeightDb: 0.3,
  nlosSdDb: 7.82,
  decayM: 36,
  highRise: false,
};

const LOS_SD_DB = 4;
const ALWAYS_LOS_M = 18;
const HIGH_M = 13;
/** Keeps a terminal as low as the environment, which is out of range, from a breakpoint at no distance. */
const NEAREST_BREAKPOINT_M = 1;

const { exp, floor, log10, max, min } = Math;

/** C(d_2D, h_UT) of note 1, which is also what a high terminal adds to its chance of a line of sight. */
function highRiseTerm({ groundM, terminalM }: Link): number {
  if (terminalM <= HIGH_M || groundM <= ALWAYS_LOS_M) return 0;
  return min((terminalM - HIGH_M) / 10, 1) ** 1.5 * 1.25 * (groundM / 100) ** 3 * exp(-groundM / 150);
}

function highRiseColumn({ groundM, terminalM }: Columns<Link>): Column {
  const byHeight = terminalM.minus(HIGH_M).over(10).clamp(0, 1).pow(1.5).times(1.25e-6);
  const byDistance = groundM.squared().times(groundM).times(groundM.over(-150).exp());
  return groundM.atMost(ALWAYS_LOS_M).choose(0, byDistance.times(byHeight));
}

/** h_E of note 1: 1 m with probability 1/(1 + C), or else any of 12, 15 … h_UT − 1.5 m. */
function environmentM(terminalM: number, c: number, draw: number): number {
  const excess = draw * (1 + c) - 1;
  if (excess <= 0) return 1;
  const choices = max(1, floor((terminalM - 10.5) / 3));
  return 12 + 3 * floor((excess / c) * choices);
}

function environmentColumn(terminalM: Column, c: Column, draw: Column): Column {
  const excess = draw.times(c.plus(1)).minus(1);
  const choices = terminalM.minus(10.5).over(3).floor().max(1);
  return excess.atMost(0).choose(1, excess.over(c).times(choices).floor().times(3).plus(12));
}

function laws(coefficients: Coefficients, link: Link, draw: number): Laws<number> {
  const { los, nlos, perHeightDb, nlosSdDb, decayM, highRise } = coefficients;
  const { frequencyGHz, groundM, logSlant, baseM, terminalM } = link;
  const lineDb = (line: Line): number => line[0] + line[1] * logSlant + line[2] * log10(frequencyGHz);

  const c = highRise ? highRiseTerm(link) : 0;
  const belowM = environmentM(terminalM, c, draw);
  const breakpointM = max(
    (4 * (baseM - belowM) * (terminalM - belowM) * frequencyGHz) / LIGHT_M_GHZ,
    NEAREST_BREAKPOINT_M,
  );
  const beyondDb = (40 - los[1]) * (logSlant - log10(Math.hypot(breakpointM, baseM - terminalM)));
  const near = ALWAYS_LOS_M / groundM;
  return {
    losProbability: groundM <= ALWAYS_LOS_M ? 1 : (near + (1 - near) * exp(-groundM / decayM)) * (1 + c),
    losDb: lineDb(los) + (groundM <= breakpointM ? 0 : beyondDb),
    losSdDb: LOS_SD_DB,
    nlosDb: lineDb(nlos) - perHeightDb * (terminalM - 1.5),
    nlosSdDb,
  };
}

/** Frequency and heights are usually constant, so each law is written as one line in `log d_3D`. */
function lawColumns(coefficients: Coefficients, link: Columns<Link>, draw: Column): Laws<Operand> {
  const { los, nlos, perHeightDb, nlosSdDb, decayM, highRise } = coefficients;
  const { frequencyGHz, groundM, logSlant, baseM, terminalM } = link;
  const at1MDb = (line: Line): Column => frequencyGHz.log10().times(line[2]).plus(line[0]);

  const c = highRise && terminalM.bounds.max > HIGH_M ? highRiseColumn(link) : undefined;
  const belowM = c ? environmentColumn(terminalM, c, draw) : 1;
  const breakpointM = baseM
    .minus(belowM)
    .times(terminalM.minus(belowM))
    .times(frequencyGHz.times(4 / LIGHT_M_GHZ))
    .max(NEAREST_BREAKPOINT_M);
  const bendDb = breakpointM
    .squared()
    .plus(baseM.minus(terminalM).squared())
    .log10()
    .times((40 - los[1]) / 2);
  const [withinDb, beyondDb] = [
    logSlant.times(los[1]).plus(at1MDb(los)),
    logSlant.times(40).plus(at1MDb(los).minus(bendDb)),
  ];

  const near = groundM.graph.of(ALWAYS_LOS_M).over(groundM).min(1);
  const decay = groundM.times(-1 / decayM).exp();
  const atStreet = near.plus(decay).minus(near.times(decay));
  return {
    losProbability: c ? atStreet.times(c.plus(1)) : atStreet,
    losDb: withinDb.max(beyondDb),
    losSdDb: LOS_SD_DB,
    nlosDb: logSlant.times(nlos[1]).plus(at1MDb(nlos).minus(terminalM.minus(1.5).times(perHeightDb))),
    nlosSdDb,
  };
}

export function urban(coefficients: Coefficients): Scenario {
  return {
    valid: { distanceKm: [0.01, 5], txHeightM: [1.5, 150], rxHeightM: [1.5, 150] },
    highestTerminalM: 22.5,
    lowestBaseM: 10,
    laws: (link, draw) => laws(coefficients, link, draw),
    lawColumns: (link, draw) => lawColumns(coefficients, link, draw),
  };
}
