import { steps } from '../antenna.fixture.js';

const offDeg = (angle, peak) => Math.abs(((angle - peak + 540) % 360) - 180);
const lobeDb = (angle, peak, slope) => Math.min(offDeg(angle, peak) * slope, 30);

/** A panel whose peak is 20 degrees clockwise of its boresight and 10 degrees down, in each format. */
export function msiText(stepDeg = 1) {
  const section = (name, peak, slope) => [
    `${name} ${360 / stepDeg}`,
    ...steps(0, 360 - stepDeg, stepDeg).map((angle) => `${angle} ${lobeDb(angle, peak, slope).toFixed(2)}`),
  ];
  return [
    'NAME Test',
    'GAIN 12.85 dBd',
    'COMMENT 10° down',
    ...section('HORIZONTAL', 20, 0.25),
    ...section('VERTICAL', 10, 0.5),
    '',
  ].join('\n');
}

export function radioMobileText() {
  const cut = (peak, slope) => steps(0, 359, 1).map((angle) => -lobeDb(angle, peak, slope));
  return [...cut(20, 0.25), ...cut(100, 0.5), ''].join('\n');
}

export function csvText(stepDeg = 1) {
  const row = (angle) => [angle, -lobeDb(angle, -20, 0.25), Math.abs(angle) <= 90 ? -lobeDb(angle, -10, 0.5) : ''];
  return ['angle,horizontal,vertical', ...steps(-180, 180, stepDeg).map(row), ''].join('\n');
}
