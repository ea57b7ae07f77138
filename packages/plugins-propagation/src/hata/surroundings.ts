/** What the Extended Hata models add to the outdoor median: its spread, and buildings (ECC Report 252, A17.3). */
import { lookUp, type Column, type Columns, type Path, type Table } from '@guardband/core/plugin';
import { spreadingColumn, spreadingDb } from '../shared/free-space.js';
import type { Environment } from './median.js';

/** The parameters of both models. */
export interface HataParameters {
  readonly environment: Environment;
  readonly roof: 'above' | 'below';
  readonly variation: boolean;
  /** The inside of a building that holds both ends, in dB and m. */
  readonly innerWallLoss: number;
  readonly floorLoss: number;
  readonly floorParameter: number;
  readonly roomSize: number;
  readonly floorHeight: number;
  readonly sameBuildingSd: number;
}

/** A normal law in dB. */
interface Law<Value> {
  readonly meanDb: Value;
  readonly sdDb: Value;
}

/** The standard deviation up to 40 m, where nothing stands in the way. */
export const NEAR_SD_DB = 3.5;

const SD_KM = [0.04, 0.1, 0.2, 0.6];
const SD_DB: Record<HataParameters['roof'], Table> = {
  above: { x: SD_KM, y: [NEAR_SD_DB, 12, 12, 9] },
  below: { x: SD_KM, y: [NEAR_SD_DB, 17, 17, 9] },
};

/** The probability that two indoor ends are in one building, by distance in km. */
const SAME_BUILDING: Table = { x: [0.02, 0.05], y: [1, 0] };

/** The Report's −27.6 dB, for distances in km. */
const INSIDE_DB = -27.6 + 60;

/** Keeps a length of exactly so many rooms or floors from rounding down to one fewer. */
const ROUNDING = 1e-9;

function sameBuildingDb(building: HataParameters, path: Path): number {
  const floorOf = (heightM: number): number => Math.floor(heightM / building.floorHeight + ROUNDING);
  const floors = Math.abs(floorOf(path.txHeightM) - floorOf(path.rxHeightM));
  const walls = Math.floor((1000 * path.distanceKm) / building.roomSize + ROUNDING);
  return (
    INSIDE_DB +
    20 * Math.log10(path.frequencyMHz) +
    spreadingDb(path.distanceKm, path.txHeightM - path.rxHeightM) +
    walls * building.innerWallLoss +
    floors ** ((floors + 2) / (floors + 1) - building.floorParameter) * building.floorLoss
  );
}

function sameBuildingColumn(building: HataParameters, path: Columns<Path>): Column {
  const floorOf = (heightM: Column): Column => heightM.over(building.floorHeight).plus(ROUNDING).floor();
  const floors = floorOf(path.txHeightM).minus(floorOf(path.rxHeightM)).abs();
  const walls = path.distanceKm
    .times(1000 / building.roomSize)
    .plus(ROUNDING)
    .floor();
  const exponent = floors.plus(2).over(floors.plus(1)).minus(building.floorParameter);
  return spreadingColumn(path.distanceKm, path.txHeightM.minus(path.rxHeightM))
    .plus(path.frequencyMHz.log10().times(20))
    .plus(walls.times(building.innerWallLoss))
    .plus(floors.pow(exponent).times(building.floorLoss).plus(INSIDE_DB));
}

/** The law of a path's loss, given its outdoor median and a uniform draw that decides on a shared building. */
export function lossLaw(parameters: HataParameters, path: Path, outdoorDb: number, draw: number): Law<number> {
  if (path.txIndoor && path.rxIndoor && draw < lookUp(SAME_BUILDING, path.distanceKm)) {
    return { meanDb: sameBuildingDb(parameters, path), sdDb: parameters.sameBuildingSd };
  }
  const outdoorSdDb = lookUp(SD_DB[parameters.roof], path.distanceKm);
  return { meanDb: outdoorDb + path.wallLossDb, sdDb: Math.sqrt(outdoorSdDb ** 2 + path.wallLossSdDb ** 2) };
}

/** The column form of {@link lossLaw}. */
export function lossLawColumns(
  parameters: HataParameters,
  path: Columns<Path>,
  outdoorDb: Column,
  draw: Column,
): Law<Column> {
  const outdoorSdDb = path.distanceKm.lookUp(SD_DB[parameters.roof]);
  const { wallLossSdDb } = path;
  const sdDb = wallLossSdDb.constant === 0 ? outdoorSdDb : outdoorSdDb.squared().plus(wallLossSdDb.squared()).sqrt();
  const meanDb = outdoorDb.plus(path.wallLossDb);
  if (path.txIndoor.constant === 0 || path.rxIndoor.constant === 0) return { meanDb, sdDb };

  const together = path.txIndoor.and(path.rxIndoor).and(draw.lessThan(path.distanceKm.lookUp(SAME_BUILDING)));
  return {
    meanDb: together.choose(sameBuildingColumn(parameters, path), meanDb),
    sdDb: together.choose(parameters.sameBuildingSd, sdDb),
  };
}
