import type { Result } from '@guardband/core';
import { groupBy, range, spreadOut } from '../lists.js';

/** How many victims and interferers get figures, summed over the cases. It bounds the report's time and size. */
const MOST_STATIONS = 240;
const FEWEST_CASES = 12;

/** The places of the cases that the report shows in detail: all, or the same spread of points in each variant. */
export function detailedCases({ cases }: Result): number[] {
  const stations = Object.values(cases[0]!.victims).reduce((sum, { interferers }) => sum + 1 + interferers.length, 0);
  const most = Math.max(FEWEST_CASES, Math.floor(MOST_STATIONS / Math.max(2, stations)));
  const variants = spreadOut([...groupBy(range(cases.length), (index) => cases[index]!.variant).values()], most);
  return variants.flatMap((points) => spreadOut(points, Math.floor(most / variants.length)));
}
