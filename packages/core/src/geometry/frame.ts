import type { Column } from '../api/column.js';
import type { Heading, Pointing } from '../api/geometry.js';
import { lazy } from './lazy.js';

/** A direction as an antenna sees it. `forward`, `left` and `up` are its unit vector. */
export interface LocalDirection {
  readonly azimuthDeg: Column;
  readonly elevationDeg: Column;
  readonly offAxisDeg: Column;
  readonly forward: Column;
  readonly left: Column;
  readonly up: Column;
}

/** The boresight of the one of `panels` evenly spaced panels that covers the partner. */
export function activePanel(pointing: Pointing, partner: Heading, panels: number): Heading {
  const stepDeg = 360 / panels;
  const panel = partner.azimuthDeg.minus(pointing.azimuthDeg).over(stepDeg).plus(0.5).floor();
  return { azimuthDeg: pointing.azimuthDeg.plus(panel.times(stepDeg)), elevationDeg: pointing.elevationDeg };
}

const length = (a: Column, b: Column): Column => a.squared().plus(b.squared()).sqrt();

/** Turns a direction into the frame of an antenna, whose tilt is a rotation about its own horizontal axis. */
export function inFrame(boresight: Heading, towards: Heading): LocalDirection {
  const tiltDeg = boresight.elevationDeg;
  const level = tiltDeg.constant === 0;
  const turnDeg = towards.azimuthDeg.minus(boresight.azimuthDeg);
  const ahead = (): Column => towards.elevationDeg.cosDeg().times(turnDeg.cosDeg());
  const above = (): Column => towards.elevationDeg.sinDeg();
  const local: LocalDirection = lazy<LocalDirection>({
    forward: () => (level ? ahead() : ahead().times(tiltDeg.cosDeg()).plus(above().times(tiltDeg.sinDeg()))),
    left: () => towards.elevationDeg.cosDeg().times(turnDeg.sinDeg()),
    up: () => (level ? above() : above().times(tiltDeg.cosDeg()).minus(ahead().times(tiltDeg.sinDeg()))),
    azimuthDeg: () => (level ? turnDeg.wrapDeg() : local.left.atan2Deg(local.forward)),
    elevationDeg: () => (level ? towards.elevationDeg : local.up.atan2Deg(length(local.forward, local.left))),
    offAxisDeg: () => length(local.left, local.up).atan2Deg(local.forward),
  });
  return local;
}
