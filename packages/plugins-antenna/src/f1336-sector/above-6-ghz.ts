import { RADIANS_PER_DEGREE, type Column, type Operand } from '@guardband/core/plugin';
import type { SectorPattern, SectorShape } from './shape.js';

const sin = (angleDeg: number): number => Math.sin(angleDeg * RADIANS_PER_DEGREE);
const cos = (angleDeg: number): number => Math.cos(angleDeg * RADIANS_PER_DEGREE);
const atan2 = (y: number, x: number): number => Math.atan2(y, x) / RADIANS_PER_DEGREE;

/**
 * ITU-R F.1336-5, recommends 3.2.1 (peak) and 3.2.2 (average): an elliptical beam, read at `x = ψ / ψ_α`. Behind the
 * antenna the width in azimuth narrows to that in elevation, as φ_3m.
 */
export function above6Ghz({ sideLobes, azimuthBeamwidth, elevationBeamwidth }: SectorShape): SectorPattern {
  const [knee, dropDb] = sideLobes === 'peak' ? [1, 12] : [1.152, 15];
  const thresholdDeg = knee * azimuthBeamwidth;
  const narrowingRate = thresholdDeg < 180 ? 90 / (180 - thresholdDeg) : 0;

  // One over the width of an ellipse at an angle from its horizontal axis, given one over its width on that axis.
  const sharpness = (angleDeg: number, horizontal: number): number =>
    Math.hypot(cos(angleDeg) * horizontal, sin(angleDeg) / elevationBeamwidth);
  const sharpnessColumn = (angleDeg: Column, horizontal: Operand): Column =>
    hypot(angleDeg.cosDeg().times(horizontal), angleDeg.sinDeg().over(elevationBeamwidth));

  return {
    levelDb(azimuthDeg, elevationDeg) {
      const [left, up] = [cos(elevationDeg) * sin(azimuthDeg), sin(elevationDeg)];
      const offAxisDeg = atan2(Math.hypot(left, up), cos(elevationDeg) * cos(azimuthDeg));
      const narrowed = sharpness(Math.max(azimuthDeg - thresholdDeg, 0) * narrowingRate, 1 / azimuthBeamwidth);
      const perDeg =
        azimuthDeg <= 90 ? sharpness(atan2(up, left), 1 / azimuthBeamwidth) : sharpness(elevationDeg, narrowed);
      const x = offAxisDeg * perDeg;
      return x < knee ? -12 * x ** 2 : -dropDb - 15 * Math.log10(x);
    },
    levelColumn(azimuthDeg, elevationDeg) {
      const [left, up] = [elevationDeg.cosDeg().times(azimuthDeg.sinDeg()), elevationDeg.sinDeg()];
      const offAxisDeg = hypot(left, up).atan2Deg(elevationDeg.cosDeg().times(azimuthDeg.cosDeg()));
      const narrowed = sharpnessColumn(
        azimuthDeg.minus(thresholdDeg).max(0).times(narrowingRate),
        1 / azimuthBeamwidth,
      );
      const inFront = sharpnessColumn(up.atan2Deg(left), 1 / azimuthBeamwidth);
      const x = offAxisDeg.times(azimuthDeg.atMost(90).choose(inFront, sharpnessColumn(elevationDeg, narrowed)));
      return x.lessThan(knee).choose(x.squared().times(-12), x.log10().times(-15).minus(dropDb));
    },
  };
}

function hypot(a: Column, b: Column): Column {
  return a.squared().plus(b.squared()).sqrt();
}
