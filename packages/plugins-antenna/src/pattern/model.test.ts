import { describe, expect, test } from 'vitest';
import { antenna, azimuths, elevations, expectGains, points, steps } from '../antenna.fixture.js';
import { csvText, msiText, radioMobileText } from './files.fixture.js';

const fromFile = (content, more = {}) =>
  antenna({ model: 'pattern', file: 'panel.txt', ...more }, { 'panel.txt': content });
const inline = (more) => antenna({ model: 'pattern', gain: '10 dBi', ...more });
const GAIN = { gain: '15 dBi' };

const PANEL = [
  [-20, -10, 15],
  [20, -10, 5],
  [-20, 10, 5],
  [-0.5, 0.5, 4.875],
];
async function expectPanel(content, more) {
  const gains = await fromFile(content, more);
  expectGains(
    gains(PANEL.map(([azimuthDeg, elevationDeg]) => ({ azimuthDeg, elevationDeg }))),
    PANEL.map(([, , gain]) => gain),
  );
}

function msi(horizontal, vertical) {
  const section = (name, values) => [
    `${name} ${values.length}`,
    ...values.map((value, i) => `${(i * 360) / values.length} ${value}`),
  ];
  return ['GAIN 0 dBi', ...section('HORIZONTAL', horizontal), ...section('VERTICAL', vertical)].join('\n');
}

describe('the same panel, with ten degrees of downtilt, is read from', () => {
  test.each([
    ['MSI', msiText()],
    ['MSI in dBi', msiText().replace('12.85 dBd', '(dBi) 15')],
    ['MSI whose gain has no unit', msiText().replace(' dBd', '')],
    [
      'MSI with decimal commas, tabs and CRLF',
      msiText().replaceAll('.', ',').replaceAll(' ', '\t').replaceAll('\n', '\r\n'),
    ],
    ['MSI in lower case', msiText().toLowerCase()],
    ['MSI in UTF-16', Buffer.from(`\ufeff${msiText()}`, 'utf16le')],
    ['MSI in Windows-1252', Buffer.from(msiText(), 'latin1')],
    ['MSI with gains for attenuations', msiText().replace(/^(\d+) /gm, '$1 −')],
  ])('%s', (_, content) => expectPanel(content));

  test.each([
    ['Radio Mobile', radioMobileText()],
    ['Radio Mobile with decimal commas', radioMobileText().replaceAll('.', ',')],
    ['Radio Mobile without a back half', radioMobileText().split('\n').slice(0, 541).join('\n')],
    ['CSV', csvText()],
    ['CSV with semicolons', csvText().replaceAll(',', ';').replaceAll('.', ',')],
    ['MSI whose gain the workspace replaces', msiText().replace('12.85 dBd', 'unknown')],
  ])('%s', (_, content) => expectPanel(content, GAIN));
});

test('clockwise: false turns a file the other way', async () => {
  expectGains((await fromFile(msiText(), { clockwise: false }))(azimuths([20, -20], { elevationDeg: -10 })), [15, 5]);
});

test('cuts that cross below the peak are both given back, the back half too', async () => {
  const horizontal = [6, 9, 14, 22, 35, 24, 15, 8];
  const vertical = [6, 0, 20, 18, 35, 28, 25, 12];
  const gains = await fromFile(msi(horizontal, vertical));
  expectGains(
    gains(azimuths(steps(0, 315, 45).map((angle) => -angle))),
    horizontal.map((value) => -value),
  );
  expectGains(gains(elevations([0, -45, -90, 45, 90])), [-6, 0, -20, -12, -25]);
  expectGains(gains(elevations([-45, 0, 45], { azimuthDeg: 180 })), [-18, -35, -28]);
});

test('a null straight behind does not lift the back above what the cuts hold', async () => {
  const gains = await fromFile(msi([0, 5, 12, 20, 60, 20, 12, 5], [0, 5, 15, 15, 60, 15, 15, 5]));
  expect(Math.max(...gains(azimuths(steps(120, 180, 1), { elevationDeg: -45 })))).toBeLessThanOrEqual(-15 + 1e-9);
});

test('a filler in the back half of the vertical cut leaves the horizontal cut as it is', async () => {
  const behind = azimuths([135, 180, -135]);
  const panel = await fromFile(msi([0, 5, 12, 20, 25, 20, 12, 5], [0, 0, 0, 0, 0, 0, 0, 0]));
  expectGains(panel(behind), [-20, -25, -20]);
  const omni = await fromFile(msi([0, 0, 0, 0, 0, 0, 0, 0], [0, 10, 40, 40, 40, 40, 40, 10]));
  expectGains(omni(behind), [0, 0, 0]);
});

test('an omni with electrical tilt peaks below the horizon all round', async () => {
  const gains = await fromFile(msi([0, 0, 0, 0], [6, 0, 20, 0, 6, 15, 20, 15]));
  for (const azimuthDeg of [0, 90, 135, 180]) {
    expectGains(gains(elevations([-45, 0, 45], { azimuthDeg })), [0, -6, -15]);
  }
});

test('an inline pattern wraps round, and may be symmetric', async () => {
  const wrapped = await inline({
    horizontal: points([
      [10, 0],
      [130, -12],
      [250, -24],
    ]),
  });
  expectGains(wrapped(azimuths([-50, -170, 180])), [-2, -8, -7]);
  const half = await inline({
    horizontal: points([
      [0, 0],
      [180, -18],
    ]),
    symmetric: true,
  });
  expectGains(half(azimuths([-90, 90, 180])), [1, 1, -8]);
});

test.each([
  [[], msiText(), {}],
  [[], csvText(), GAIN],
  [['pattern-gain-unit'], msiText().replace(' dBd', ''), {}],
  [['pattern-sign'], msi([0, -5, -20, -5], [0, -5, -20, -5]), {}],
  [['pattern-below-gain'], msi([3, 5, 20, 5], [3, 5, 20, 5]), {}],
  [['pattern-cuts-disagree'], msi([0, 5, 20, 5], [0, 0, 0, 0]), {}],
  [['pattern-one-cut'], msiText().split('VERTICAL')[0], {}],
  [['pattern-one-cut'], 'angle,horizontal,vertical\n0,0,\n180,-25,\n', GAIN],
])('file %# gets the warnings %j', async (codes, content, more) => {
  expect((await fromFile(content, more)).warnings).toEqual(codes);
});

test.each([
  ['a file cut short', msiText().split('\n').slice(0, 500).join('\n'), {}, /panel\.txt:365.*135 rows, not 360/],
  ['a word in a row', msiText().replace('3 4.25', '3 n/a'), {}, /panel\.txt:8.*"3 n\/a"/],
  ['gains in dBi', msi([15, 2, -10, 2], [15, -5, -10, -5]), {}, /both signs/],
  ['two patterns', msiText() + msiText(), {}, /second HORIZONTAL/],
  ['a gain in plain dB', msiText().replace('dBd', 'dB'), {}, /panel\.txt:2.*dBi or dBd/],
  ['Radio Mobile without a gain', radioMobileText(), {}, /states no peak gain/],
  ['Radio Mobile with a line missing', radioMobileText().replace('-5\n', ''), GAIN, /719 values/],
  ['attenuations in CSV', 'angle,horizontal\n0,0\n180,25\n', GAIN, /panel\.txt:3.*above the peak/],
  ['half a turn', 'angle,horizontal\n0,0\n90,-9\n180,-25\n', GAIN, /symmetric: true/],
  ['a vertical cut from the zenith', 'angle,vertical\n0,-20\n90,0\n180,-20\n', GAIN, /from -90 to 90/],
  ['an angle twice', 'angle,horizontal\n0,0\n180,-25\n180,-20\n', GAIN, /panel\.txt:4.*already given/],
  [
    'a file and points',
    msiText(),
    {
      vertical: points([
        [-90, 0],
        [90, 0],
      ]),
    },
    /both file and vertical/,
  ],
  ['an empty file', '\n', {}, /panel\.txt.*empty/],
  ['another format', '<antenna/>', {}, /not an antenna pattern in a known format/],
])('%s is refused with its cause', async (_, content, more, message) => {
  await expect(fromFile(content, more)).rejects.toThrow(message);
});
