import type { Column, Heading, Pointing, Scene } from '@guardband/core/plugin';
import type { Network } from './network.js';
import type { Span, UserParameters } from './parameters.js';
import type { Users } from './users.js';

/** Just inside one of three sectors, so that rounding never hands a user on its edge to the next panel. */
const OWN_SECTOR: Span = [-60 + 1e-6, 60 - 1e-6];

/**
 * A cell's antenna with its beam aimed at a user, as far as the limits allow. They hold in the ground's frame, before
 * tilt. An antenna of several panels turns to its partner, so on a site of three cells each keeps to its own sector.
 */
export function steered({ parameters, grid, baseStation }: Network, panel: Heading, towardsUser: Heading): Pointing {
  const { azimuth, elevation } = parameters.baseStation.steeringLimits ?? {};
  const sharesPanels = grid.sectors > 1 && (baseStation.antenna.model.panels ?? 1) > 1;
  const limits = [azimuth, sharesPanels ? OWN_SECTOR : undefined].filter((span) => span !== undefined);
  const offBoresightDeg = limits.reduce(
    (angleDeg, span) => angleDeg.clamp(...span),
    towardsUser.azimuthDeg.minus(panel.azimuthDeg).wrapDeg(),
  );
  return {
    ...panel,
    partner: {
      azimuthDeg: limits.length > 0 ? offBoresightDeg.plus(panel.azimuthDeg) : towardsUser.azimuthDeg,
      elevationDeg: elevation ? towardsUser.elevationDeg.clamp(...elevation) : towardsUser.elevationDeg,
    },
  };
}

/** Where each handset faces. Its partner is the serving cell. */
export function handsetPointing(scene: Scene, { pointing }: UserParameters, users: Users, eastDeg: Column): Pointing {
  const partner: Heading = scene.geometry.reverse(users.serving.towardsUser);
  const offsetDeg = (name: 'azimuth' | 'elevation'): Column => scene.draw(name, pointing?.[name] ?? 0, users.count);
  return {
    azimuthDeg: offsetDeg('azimuth').plus(pointing?.azimuthFrom === 'partner' ? partner.azimuthDeg : eastDeg),
    elevationDeg: offsetDeg('elevation').plus(pointing?.elevationFrom === 'partner' ? partner.elevationDeg : 0),
    partner,
  };
}
