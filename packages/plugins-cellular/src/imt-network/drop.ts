import { RADIANS_PER_DEGREE, type Column, type Scene, type Services, type Table } from '@guardband/core/plugin';
import { listOf } from './columns.js';
import type { Parameters } from './parameters.js';

/** Draws where users stand, seen from their cell's site, with the bearing counted from its boresight. */
export type Drop = (scene: Scene, count: number) => { readonly rangeKm: Column; readonly bearingDeg: Column };

/** The edge of a cell in polar form: a hexagon's sides, or the arc of a wedge. */
interface Outline {
  readonly halfAngleDeg: number;
  /** The nearest that the edge comes to the site, within that angle. */
  readonly nearestKm: number;
  edgeKm(bearingDeg: Column): Column;
  /** The area between the boresight and a bearing of 0 or more. */
  areaKm2(bearingDeg: number): number;
}

/** Within one step of the bearing's table, the density of users is even to 0.3 %. */
const STEPS = 1440;

/**
 * Users spread evenly over a cell, less a disc about its site. Nothing is redrawn: the bearing has the density
 * `edge² − minimum²`, and the range is `√(minimum² + u (edge² − minimum²))`.
 */
export function cellDrop({ layout, users }: Parameters, services: Services): Drop {
  const outline = (users.drop === 'wedge' ? wedge : hexagon)(layout.interSiteDistance, layout.sectors);
  const minimumKm = users.minDistance;
  if (minimumKm >= outline.nearestKm) {
    services.refuse(`Users cannot keep ${metres(minimumKm)} from their site in so small a cell.`, {
      parameter: 'users.minDistance',
      hint: `Give less than ${metres(outline.nearestKm)}, or a greater layout.interSiteDistance.`,
    });
  }
  const bearings = bearingTable(outline, minimumKm);
  return (scene, count) => {
    const bearingDeg = scene.draw('bearing', 'uniform', count).lookUp(bearings);
    const spread = outline
      .edgeKm(bearingDeg)
      .squared()
      .minus(minimumKm ** 2);
    return {
      bearingDeg,
      rangeKm: scene
        .draw('range', 'uniform', count)
        .times(spread)
        .plus(minimumKm ** 2)
        .sqrt(),
    };
  };
}

/** The bearing against the share of the cell that lies clockwise of it. */
function bearingTable(outline: Outline, minimumKm: number): Table {
  const { halfAngleDeg } = outline;
  const open = (angleDeg: number): number => outline.areaKm2(angleDeg) - sliceKm2(minimumKm, angleDeg);
  const y = listOf(STEPS + 1, (step) => halfAngleDeg * ((2 * step) / STEPS - 1));
  return { x: y.map((deg) => (1 + (Math.sign(deg) * open(Math.abs(deg))) / open(halfAngleDeg)) / 2), y };
}

function wedge(interSiteKm: number, sectors: number): Outline {
  const radiusKm = sectors === 1 ? interSiteKm / Math.sqrt(3) : (2 * interSiteKm) / 3;
  return {
    halfAngleDeg: 180 / sectors,
    nearestKm: radiusKm,
    edgeKm: ({ graph }) => graph.of(radiusKm),
    areaKm2: (bearingDeg) => sliceKm2(radiusKm, bearingDeg),
  };
}

function hexagon(interSiteKm: number, sectors: number): Outline {
  return sectors === 1 ? hexagonAboutSite(interSiteKm / 2) : hexagonFromCorner(interSiteKm / 3);
}

/** An omnidirectional cell. Its sides face the neighbouring sites, at multiples of 60° from the boresight. */
function hexagonAboutSite(sideKm: number): Outline {
  return {
    halfAngleDeg: 180,
    nearestKm: sideKm,
    edgeKm: (bearingDeg) => lineKm(sideKm, bearingDeg.minus(bearingDeg.over(60).plus(0.5).floor().times(60))),
    areaKm2(bearingDeg) {
      const side = Math.round(bearingDeg / 60);
      return 2 * side * triangleKm2(sideKm, 30) + triangleKm2(sideKm, bearingDeg - 60 * side);
    },
  };
}

/** A sector, with the site at one corner. The far sides face ±30°, and those beside them ±90°. */
function hexagonFromCorner(circumradiusKm: number): Outline {
  const farKm = Math.sqrt(3) * circumradiusKm;
  const besideKm = farKm / 2;
  return {
    halfAngleDeg: 60,
    nearestKm: circumradiusKm,
    edgeKm(bearingDeg) {
      const offDeg = bearingDeg.abs();
      return offDeg.lessThan(30).choose(lineKm(farKm, offDeg.minus(30)), lineKm(besideKm, offDeg.minus(90)));
    },
    areaKm2: (bearingDeg) =>
      triangleKm2(farKm, 30) +
      triangleKm2(farKm, Math.min(bearingDeg, 30) - 30) +
      triangleKm2(besideKm, 60) +
      triangleKm2(besideKm, Math.max(bearingDeg, 30) - 90),
  };
}

/** The range of a straight line, at an angle from its nearest point. */
function lineKm(nearestKm: number, angleDeg: Column): Column {
  return angleDeg.graph.of(nearestKm).over(angleDeg.cosDeg());
}

/** The area swept along that line from its nearest point, negative for a negative angle. */
function triangleKm2(nearestKm: number, angleDeg: number): number {
  return (nearestKm ** 2 * Math.tan(angleDeg * RADIANS_PER_DEGREE)) / 2;
}

function sliceKm2(radiusKm: number, angleDeg: number): number {
  return (radiusKm ** 2 * angleDeg * RADIANS_PER_DEGREE) / 2;
}

function metres(km: number): string {
  return `${Number((km * 1000).toPrecision(4))} m`;
}
