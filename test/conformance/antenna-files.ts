/** Makers' pattern files. What each holds is found here by plain splitting, apart from the model's own reader. */
import type { GainInput } from '@guardband/core';
import type { Check, Row, Suite } from './suite.js';

const RADIANS = Math.PI / 180;
const DOWNTILT_DEG = 10;
/** A Radio Mobile file states no gain, so the user gives one. */
const GIVEN_GAIN_DBI = 12;

/** Attenuations a degree apart: clockwise from the boresight, and downwards from the front horizon. */
interface Held {
  readonly gainDbi: number;
  readonly horizontal: readonly number[];
  readonly vertical: readonly number[];
}

function heldByMsi(text: string): Held {
  const values = [...text.matchAll(/^[\d.]+\s+([\d.]+)\s*$/gm)].map((match) => Number(match[1]));
  const [, gain, unit] = /^GAIN\s+([\d.]+) (dB[id])/m.exec(text)!;
  const gainDbi = Number(gain) + (unit === 'dBd' ? 2.15 : 0);
  return { gainDbi, horizontal: values.slice(0, 360), vertical: values.slice(360) };
}

function heldByRadioMobile(text: string): Held {
  const values = text
    .trim()
    .split(/\s+/)
    .map((value) => -Number(value));
  return {
    gainDbi: GIVEN_GAIN_DBI,
    horizontal: values.slice(0, 360),
    vertical: [...values.slice(450), ...values.slice(360, 450)],
  };
}

/** Where a direction of the antenna's own frame lies once the antenna is tilted down. */
function tiltedDown({ azimuthDeg, elevationDeg = 0 }: GainInput): GainInput {
  const [azimuth, elevation, tilt] = [azimuthDeg * RADIANS, elevationDeg * RADIANS, DOWNTILT_DEG * RADIANS];
  const [forward, up] = [Math.cos(elevation) * Math.cos(azimuth), Math.sin(elevation)];
  const east = forward * Math.cos(tilt) + up * Math.sin(tilt);
  return {
    azimuthDeg: Math.atan2(Math.cos(elevation) * Math.sin(azimuth), east) / RADIANS,
    elevationDeg: Math.asin(up * Math.cos(tilt) - forward * Math.sin(tilt)) / RADIANS,
    tiltDeg: -DOWNTILT_DEG,
  };
}

/**
 * Each cut's peak with its neighbours, and every tenth degree of the front half, both level and tilted. Cuts that reach
 * 0 dB run through the peak; others are slices through the boresight.
 */
function checks(file: string, row: Row): Check[] {
  const radioMobile = file.endsWith('.ant');
  const { gainDbi, horizontal, vertical } = (radioMobile ? heldByRadioMobile : heldByMsi)(row.read(file));
  const antenna = { model: 'pattern', file, ...(radioMobile ? { gain: `${GIVEN_GAIN_DBI} dBi` } : {}) };
  const peakOf = (cut: readonly number[]): number => ((cut.indexOf(Math.min(...cut)) + 180) % 360) - 180;
  const through = (cut: readonly number[]): number => (cut.includes(0) ? peakOf(cut) : 0);
  const along = (cut: readonly number[], direction: (angleDeg: number) => GainInput): Check[] =>
    [-1, 0, 1]
      .map((step) => peakOf(cut) + step)
      .concat(Array.from({ length: 17 }, (_, step) => 10 * step - 80))
      .flatMap((angleDeg) =>
        [direction(angleDeg), tiltedDown(direction(angleDeg))].map((input) => ({
          antenna,
          input,
          expected: gainDbi - cut.at(angleDeg)!,
          tolerance: 0.001,
          label: JSON.stringify(input),
        })),
      );
  return [
    ...along(horizontal, (angleDeg) => ({ azimuthDeg: -angleDeg, elevationDeg: -through(vertical) })),
    ...along(vertical, (angleDeg) => ({ azimuthDeg: -through(horizontal), elevationDeg: -angleDeg })),
  ];
}

const FILES = [
  ['80010465_0791_x_co.msi', 'MSI (Planet), in dBd', 'Kathrein'],
  ['B800A065-18-4E.pln', 'MSI (Planet), with electrical tilt', 'Amphenol'],
  ['LTE-L_1960MHz_P1.txt', 'MSI (Planet), in dBi', 'Galtronics'],
  ['generic_antenna.ant', 'Radio Mobile, version 3', 'crc-covlib'],
] as const;

export const suites: Suite[] = FILES.map(([file, edition, source]) => ({
  file: `patterns/${file}`,
  whole: true,
  model: 'pattern',
  edition,
  source,
  check: (row) => checks(file, row),
}));
