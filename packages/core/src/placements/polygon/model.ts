import { RADIANS_PER_DEGREE, type Distribution, type Placement, type Services } from '../../plugin.js';
import { about, radiusKm } from '../spread-about.js';

interface Parameters {
  readonly radius?: number;
  readonly sides: number;
  readonly rotation: Distribution;
  readonly count: number;
  readonly x: Distribution;
  readonly y: Distribution;
}

/**
 * A point that is uniform along the rim, drawn in towards the centre by `√u`. Each side spans a triangle of the same
 * height, so this fills the polygon evenly, corners included.
 */
export default function polygon(
  parameters: Parameters,
  services: Services,
): Placement<'x' | 'y' | 'rotation' | 'rim' | 'distance'> {
  const { radius, sides, rotation, count, x, y } = parameters;
  const sideDeg = 360 / sides;
  const [apothem, halfSide] = [Math.cos, Math.sin].map((ratio) => ratio((sideDeg / 2) * RADIANS_PER_DEGREE)) as [
    number,
    number,
  ];
  return {
    count,
    draws: { x, y, rotation, rim: 'uniform', distance: 'uniform' },
    sites(draws, scene, context) {
      const rim = draws.rim.times(sides);
      const side = rim.floor();
      const along = rim.minus(side).times(2).minus(1).times(halfSide);
      const azimuth = side.plus(0.5).times(sideDeg).plus(draws.rotation).plus(along.atan2Deg(apothem));
      const share = along
        .squared()
        .plus(apothem ** 2)
        .min(1)
        .times(draws.distance)
        .sqrt();
      return about(scene, { ...draws, azimuth }, share.times(radiusKm(radius, context, services)));
    },
  };
}
