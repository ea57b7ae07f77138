import type { Position, Scene, Stage } from '@guardband/core/plugin';
import type { Grid } from './grid.js';

/**
 * The step from each site to the nearest image of each user, along the ground: all sites for each user in turn.
 * The images are the user itself and its shifts.
 */
export function stepsFromSites({ graph, geometry }: Scene, grid: Grid, users: Position, count: number): Position {
  const { centres, shifts, sites } = grid;
  const [xKm, yKm] = graph.stage({
    key: `imt-network steps ${JSON.stringify([centres, shifts])}`,
    inputs: [users.xKm, users.yKm],
    widths: [count * sites, count * sites],
    compute: nearestImages(grid, count),
  });
  return geometry.cartesian(xKm!, yKm!);
}

function nearestImages(grid: Grid, count: number): Stage['compute'] {
  const [siteX, siteY] = [Float64Array.from(grid.centres.xKm), Float64Array.from(grid.centres.yKm)];
  const [shiftX, shiftY] = [Float64Array.from(grid.shifts.xKm), Float64Array.from(grid.shifts.yKm)];
  // All shifts are equally long, so the one that points most against a step shortens it most, if any does.
  const halfSquare = shiftX.length > 0 ? (shiftX[0]! ** 2 + shiftY[0]! ** 2) / 2 : Infinity;
  return ([userX, userY], [stepX, stepY], { events }) => {
    for (let user = 0, pair = 0; user < events * count; user++) {
      for (let site = 0; site < siteX.length; site++, pair++) {
        const x = userX![user]! - siteX[site]!;
        const y = userY![user]! - siteY[site]!;
        let nearest = -1;
        let least = -halfSquare;
        for (let shift = 0; shift < shiftX.length; shift++) {
          const along = x * shiftX[shift]! + y * shiftY[shift]!;
          if (along >= least) continue;
          nearest = shift;
          least = along;
        }
        stepX![pair] = nearest < 0 ? x : x + shiftX[nearest]!;
        stepY![pair] = nearest < 0 ? y : y + shiftY[nearest]!;
      }
    }
  };
}
