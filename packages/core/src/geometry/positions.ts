import type { Column, Graph } from '../api/column.js';
import type { Geometry, Position } from '../api/geometry.js';
import { lazy } from './lazy.js';

function cartesian(xKm: Column, yKm: Column): Position {
  return lazy<Position>({
    xKm: () => xKm,
    yKm: () => yKm,
    distanceKm: () => xKm.squared().plus(yKm.squared()).sqrt(),
    azimuthDeg: () => yKm.atan2Deg(xKm),
  });
}

function polar(distanceKm: Column, azimuthDeg: Column): Position {
  return lazy<Position>({
    xKm: () => distanceKm.times(azimuthDeg.cosDeg()),
    yKm: () => distanceKm.times(azimuthDeg.sinDeg()),
    distanceKm: () => distanceKm,
    azimuthDeg: () => azimuthDeg,
  });
}

function opposite(step: Position): Position {
  return lazy<Position>({
    xKm: () => step.xKm.negated(),
    yKm: () => step.yKm.negated(),
    distanceKm: () => step.distanceKm,
    azimuthDeg: () => step.azimuthDeg.plus(180),
  });
}

function isOrigin({ distanceKm }: Position): boolean {
  return distanceKm.constant === 0;
}

/** The same positions in another layout of slots. */
export function spreadPosition(position: Position, spread: (column: Column) => Column): Position {
  return lazy<Position>({
    xKm: () => spread(position.xKm),
    yKm: () => spread(position.yKm),
    distanceKm: () => spread(position.distanceKm),
    azimuthDeg: () => spread(position.azimuthDeg),
  });
}

/** Steps from or to the origin keep the form that they were given in, which spares the trigonometry. */
export function createGeometry(graph: Graph): Geometry {
  return {
    cartesian: (xKm, yKm) => cartesian(graph.of(xKm), graph.of(yKm)),
    polar: (distanceKm, azimuthDeg) => polar(graph.of(distanceKm), graph.of(azimuthDeg)),
    add(start, step) {
      if (isOrigin(start)) return step;
      return isOrigin(step) ? start : cartesian(start.xKm.plus(step.xKm), start.yKm.plus(step.yKm));
    },
    between(start, end) {
      if (isOrigin(start)) return end;
      return isOrigin(end) ? opposite(start) : cartesian(end.xKm.minus(start.xKm), end.yKm.minus(start.yKm));
    },
    heading: (step, riseM) => ({
      azimuthDeg: step.azimuthDeg,
      elevationDeg: elevationOf(step.distanceKm, graph.of(riseM)),
    }),
    reverse: ({ azimuthDeg, elevationDeg }) => ({
      azimuthDeg: azimuthDeg.plus(180),
      elevationDeg: elevationDeg.negated(),
    }),
  };
}

/** The angle above the horizontal of a point that is `riseM` higher, over flat ground. */
export function elevationOf(distanceKm: Column, riseM: Column): Column {
  return riseM.constant === 0 ? riseM : riseM.over(1000).atan2Deg(distanceKm);
}
