import type { Column } from '@guardband/core/plugin';

/** What both of the Recommendation's sector patterns need. */
export interface SectorShape {
  readonly sideLobes: 'peak' | 'average';
  readonly azimuthBeamwidth: number;
  readonly elevationBeamwidth: number;
}

/** An untilted pattern, relative to its peak. Both angles are taken without their sign. */
export interface SectorPattern {
  levelDb(azimuthDeg: number, elevationDeg: number): number;
  levelColumn(azimuthDeg: Column, elevationDeg: Column): Column;
}
