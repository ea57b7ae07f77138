/** What the placements that scatter transmitters about a centre have in common. */
import type { Column, Distribution, Placement, PlacementContext, Scene, Services, Sites } from '../plugin.js';

/** The parameters that say where the centre is, and in which direction from it a transmitter stands. */
export interface Centred {
  readonly x: Distribution;
  readonly y: Distribution;
  readonly azimuth?: Distribution;
}

/** The parameters of a field of transmitters of which only some are on. */
export interface Field extends Centred {
  readonly density: number;
  readonly activity: number;
  readonly protectionDistance: Distribution;
}

export const ANY_AZIMUTH: Distribution = { uniform: [0, 360] };

export function centreDraws({ x, y, azimuth = ANY_AZIMUTH }: Centred): NonNullable<Placement<keyof Centred>['draws']> {
  return { x, y, azimuth };
}

/** The sites at these distances from the centre. */
export function about(
  { geometry }: Scene,
  { x, y, azimuth }: Record<keyof Centred, Column>,
  distanceKm: Column,
): Omit<Sites, 'count'> {
  const centre = geometry.cartesian(x, y);
  return { centre, position: geometry.add(centre, geometry.polar(distanceKm, azimuth)) };
}

/** The mean area that holds one active transmitter, over π. */
export function radiusSquaredEachKm2({ density, activity }: Field): number {
  return 100 / (Math.PI * density * activity);
}

/** The radius as given, or else the coverage radius of the link that is being placed. */
export function radiusKm(
  given: number | undefined,
  { coverageRadiusKm }: PlacementContext,
  services: Services,
): number {
  if (given !== undefined && coverageRadiusKm !== undefined) {
    services.refuse("The link's coverage sets the radius too.", { parameter: 'radius', hint: 'Keep one of them.' });
  }
  return (
    given ??
    coverageRadiusKm ??
    services.refuse('This needs a radius.', { hint: "Give one or, on a system's own link, a coverage." })
  );
}
