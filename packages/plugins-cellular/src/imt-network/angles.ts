import type { Column, Heading, Pointing } from '@guardband/core/plugin';

/** Applies `change` to both angles. */
export function mapHeading({ azimuthDeg, elevationDeg }: Heading, change: (angleDeg: Column) => Column): Heading {
  return { azimuthDeg: change(azimuthDeg), elevationDeg: change(elevationDeg) };
}

/** Applies `change` to the angles of the antenna and of its beam. */
export function mapPointing(pointing: Pointing, change: (angleDeg: Column) => Column): Pointing {
  return { ...mapHeading(pointing, change), partner: pointing.partner && mapHeading(pointing.partner, change) };
}
