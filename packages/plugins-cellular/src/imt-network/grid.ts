import { RADIANS_PER_DEGREE } from '@guardband/core/plugin';
import { listOf } from './columns.js';
import type { LayoutParameters } from './parameters.js';

/** The first sector's boresight in the grid's own frame, where a neighbouring site lies along x. */
export const FIRST_SECTOR_DEG = 60;

/** Points in the grid's frame. */
interface Points {
  readonly xKm: readonly number[];
  readonly yKm: readonly number[];
}

/** The sites of one network. Cells are numbered site by site, the central site first. */
export interface Grid {
  readonly sites: number;
  readonly sectors: number;
  readonly cells: number;
  readonly centres: Points;
  /** Of each cell. */
  readonly boresightsDeg: readonly number[];
  /** The shifts that give a user's other images; none without wrap-around. */
  readonly shifts: Points;
}

const RINGS = { 1: 0, 7: 1, 19: 2 };

/** Sites at `D (q + r/2, r √3/2)`, ring by ring. The shifts tile the plane with copies of them. */
export function hexagonalGrid({ sites, sectors, interSiteDistance, wrapAround = true }: LayoutParameters): Grid {
  const rings = RINGS[sites];
  const point = ([q, r]: Axial): [number, number] => [
    interSiteDistance * (q + r / 2),
    interSiteDistance * r * Math.sin(60 * RADIANS_PER_DEGREE),
  ];
  const points = (list: Axial[]): Points => ({
    xKm: list.map((axial) => point(axial)[0]),
    yKm: list.map((axial) => point(axial)[1]),
  });
  const centres: Axial[] = [[0, 0]];
  for (let ring = 1; ring <= rings; ring++) {
    for (let step = 0; step < ring; step++) centres.push(...sixTurns([ring - step, step]));
  }
  return {
    sites,
    sectors,
    cells: sites * sectors,
    centres: points(centres),
    boresightsDeg: listOf(sites * sectors, (cell) => FIRST_SECTOR_DEG + 120 * (cell % sectors)),
    shifts: points(wrapAround && rings > 0 ? sixTurns([rings, rings + 1]) : []),
  };
}

/** A count of steps along x and along the direction 60° from it. */
type Axial = readonly [q: number, r: number];

/** A point turned about the centre through 0°, 60° … 300°. */
function sixTurns([q, r]: Axial): Axial[] {
  const half: Axial[] = [
    [q, r],
    [-r, q + r],
    [-q - r, q],
  ];
  return [...half, ...half.map(([a, b]): Axial => [-a, -b])];
}
