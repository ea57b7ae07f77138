/** One row of ITU-R P.1411-11 Table 4 (§4.1.1, both ends below the roofs) or Table 8 (§4.2.1, one end above). */
export interface Case {
  readonly roof: 'below' | 'above';
  readonly lineOfSight: boolean;
  readonly environments: readonly string[];
  readonly frequencyMHz: readonly [min: number, max: number];
  readonly slantDistanceKm: readonly [min: number, max: number];
  readonly coefficients: readonly [alpha: number, beta: number, gamma: number];
  readonly sdDb: number;
  /** No draw may fall below free space. */
  readonly floored?: true;
}

const [HIGH_RISE, LOW_RISE] = [['urban-high-rise'], ['urban-low-rise', 'suburban']];

export const CASES: readonly Case[] = [
  {
    roof: 'below',
    lineOfSight: true,
    environments: [...HIGH_RISE, ...LOW_RISE],
    frequencyMHz: [800, 82_000],
    slantDistanceKm: [0.005, 0.66],
    coefficients: [2.12, 29.2, 2.11],
    sdDb: 5.06,
  },
  {
    roof: 'below',
    lineOfSight: false,
    environments: HIGH_RISE,
    frequencyMHz: [800, 82_000],
    slantDistanceKm: [0.03, 0.715],
    coefficients: [4, 10.2, 2.36],
    sdDb: 7.6,
    floored: true,
  },
  {
    roof: 'below',
    lineOfSight: false,
    environments: LOW_RISE,
    frequencyMHz: [10_000, 73_000],
    slantDistanceKm: [0.03, 0.25],
    coefficients: [5.06, -4.68, 2.02],
    sdDb: 9.33,
    floored: true,
  },
  {
    roof: 'below',
    lineOfSight: false,
    environments: ['residential'],
    frequencyMHz: [800, 73_000],
    slantDistanceKm: [0.03, 0.17],
    coefficients: [3.01, 18.8, 2.07],
    sdDb: 3.07,
  },
  {
    roof: 'above',
    lineOfSight: true,
    environments: [...HIGH_RISE, ...LOW_RISE],
    frequencyMHz: [2200, 73_000],
    slantDistanceKm: [0.055, 1.2],
    coefficients: [2.29, 28.6, 1.96],
    sdDb: 3.48,
  },
  {
    roof: 'above',
    lineOfSight: false,
    environments: HIGH_RISE,
    frequencyMHz: [2200, 66_500],
    slantDistanceKm: [0.26, 1.2],
    coefficients: [4.39, -6.27, 2.3],
    sdDb: 6.89,
  },
];
