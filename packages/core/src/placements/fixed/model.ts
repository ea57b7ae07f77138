import type { Distribution, Placement } from '../../plugin.js';

interface Parameters {
  readonly x: Distribution;
  readonly y: Distribution;
  readonly count: number;
}

/** SEAMCAT's correlated placement. */
export default function fixed({ x, y, count }: Parameters): Placement<'x' | 'y'> {
  return {
    count,
    draws: { x, y },
    position: (draws) => ({ xKm: draws.x, yKm: draws.y }),
    sites: (draws, { geometry }) => ({ position: geometry.cartesian(draws.x, draws.y) }),
  };
}
