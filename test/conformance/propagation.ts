import type { LossInput } from '@guardband/core';
import type { Check, Row, Suite } from './suite.js';

const OFCOM = 'OFCOM (computed)';
const P2108 = 'NTIA test data, ITU-R Study Group 3 workbook, OFCOM (computed)';

const word = (row: Row, column: string): string => row.text(column).replaceAll('_', '-');
const frequencyMHz = (row: Row): number => row.number('f_GHz') * 1000;
const locations = (row: Row): string => `${row.text('p_pct')} %`;

function pick<T>(row: Row, column: string, choices: Record<string, T>): T {
  const choice = choices[row.text(column)];
  if (choice === undefined) throw new Error(`${column} is not one of ${Object.keys(choices).join(', ')}.`);
  return choice;
}

function expectation(row: Row): Pick<Check, 'expected' | 'tolerance'> {
  if (row.text('loss_dB') === 'invalid') return { expected: 'invalid', tolerance: 0 };
  return { expected: row.number('loss_dB'), tolerance: row.number('tolerance_dB') };
}

/** A straight line of this length, which falls from the transmitter to a receiver at 2 m. */
function slope(frequencyMHz: number, lengthKm: number, elevationDeg = 0): LossInput {
  const angle = (elevationDeg * Math.PI) / 180;
  const riseM = 1000 * lengthKm * Math.sin(angle);
  const [txHeightM, rxHeightM] = [2 + Math.max(riseM, 0), 2 + Math.max(-riseM, 0)];
  return { frequencyMHz, distanceKm: lengthKm * Math.cos(angle), txHeightM, rxHeightM };
}

/** The elevation as a parameter and, where a path can have it, as the slope of the path. */
function byElevation(row: Row, model: { model: string; [parameter: string]: unknown }): Check[] {
  const [f, elevationDeg, wanted] = [frequencyMHz(row), row.number('elevation_deg'), expectation(row)];
  const given = { propagation: { ...model, elevation: `${elevationDeg} deg` }, input: slope(f, 1), ...wanted };
  if (wanted.expected === 'invalid') return [given];
  return [given, { label: 'sloping path', propagation: model, input: slope(f, 1, elevationDeg), ...wanted }];
}

function siteGeneral(row: Row): Check[] {
  const propagation = {
    model: 'p1411-site-general',
    roof: pick(row, 'geometry', { below_rooftop: 'below', above_rooftop: 'above' }),
    environment: pick(row, 'environment', {
      urban_or_suburban: 'suburban',
      urban_high_rise: 'urban-high-rise',
      urban_low_rise_or_suburban: 'urban-low-rise',
      residential: 'residential',
    }),
    lineOfSight: pick(row, 'condition', { los: true, nlos: false }),
  };
  const input = slope(frequencyMHz(row), row.number('d3d_m') / 1000);
  const medianDb = row.number('median_loss_dB');
  // So far above the median, the free-space floor of some cases adds nothing.
  const variation = 6;
  return [
    { label: 'median', propagation: { ...propagation, variation: false }, input, expected: medianDb, tolerance: 0.01 },
    {
      label: 'six deviations above the median',
      propagation,
      input: { ...input, draws: { variation } },
      expected: medianDb + variation * row.number('sigma_dB'),
      tolerance: 0.01,
    },
  ];
}

function tr38901(row: Row): Check[] {
  const scenario = row.text('scenario').toLowerCase();
  const propagation = {
    model: 'tr38901',
    scenario,
    lineOfSight: pick(row, 'condition', { los: true, nlos: false }),
    variation: false,
    ...(scenario === 'rma' && {
      buildingHeight: `${row.text('building_height_m')} m`,
      streetWidth: `${row.text('street_width_m')} m`,
    }),
  };
  const path = { frequencyMHz: frequencyMHz(row), distanceKm: row.number('d2d_m') / 1000 };
  const [baseM, terminalM] = [row.number('h_bs_m'), row.number('h_ut_m')];
  const common = { propagation, expected: row.number('loss_dB'), tolerance: 0.02 };
  return [
    { ...common, label: 'downlink', input: { ...path, txHeightM: baseM, rxHeightM: terminalM } },
    { ...common, label: 'uplink', input: { ...path, txHeightM: terminalM, rxHeightM: baseM } },
  ];
}

export const suites: Suite[] = [
  {
    file: 'p1411/site_general.csv',
    model: 'p1411-site-general',
    edition: 'ITU-R P.1411-11 §4.1.1, §4.2.1',
    source: OFCOM,
    check: siteGeneral,
  },
  {
    file: 'p1411/street_level.csv',
    model: 'p1411-street-level',
    edition: 'ITU-R P.1411-11 §4.3.1',
    source: OFCOM,
    check: (row) => ({
      propagation: {
        model: 'p1411-street-level',
        environment: word(row, 'environment'),
        transitionWidth: `${row.text('transition_width_m')} m`,
        locations: locations(row),
      },
      input: slope(row.number('f_MHz'), row.number('d_m') / 1000),
      expected: row.number('loss_dB'),
      tolerance: 0.02,
    }),
  },
  {
    file: 'p2108/height_gain.csv',
    model: 'p2108-height-gain',
    edition: 'ITU-R P.2108-1 §3.1',
    source: 'NTIA test data, OFCOM (computed)',
    check: (row) => ({
      propagation: {
        model: 'p2108-height-gain',
        ends: 'receiver',
        clutter: word(row, 'clutter_type').replace(/-(sea|rural|forest)$/, ''),
        clutterHeight: `${row.text('clutter_height_m')} m`,
        streetWidth: `${row.text('street_width_m')} m`,
      },
      input: { frequencyMHz: frequencyMHz(row), distanceKm: 10, txHeightM: 100, rxHeightM: row.number('h_m') },
      ...expectation(row),
    }),
  },
  {
    file: 'p2108/terrestrial.csv',
    model: 'p2108-terrestrial',
    edition: 'ITU-R P.2108-1 §3.2',
    source: P2108,
    check: (row) => ({
      propagation: { model: 'p2108-terrestrial', locations: locations(row) },
      input: slope(frequencyMHz(row), row.number('d_km')),
      ...expectation(row),
    }),
  },
  {
    file: 'p2108/earth_space.csv',
    model: 'p2108-earth-space',
    edition: 'ITU-R P.2108-1 §3.3',
    source: P2108,
    check: (row) => byElevation(row, { model: 'p2108-earth-space', locations: locations(row) }),
  },
  {
    file: 'p2109/building_entry_loss.csv',
    model: 'p2109',
    edition: 'ITU-R P.2109-1',
    source: `ITU-R Study Group 3 workbook, ${OFCOM}`,
    check: (row) =>
      byElevation(row, {
        model: 'p2109',
        building: word(row, 'building_type'),
        ends: 'one',
        locations: locations(row),
      }),
  },
  {
    file: 'tr38901/path_loss.csv',
    model: 'tr38901',
    edition: '3GPP TR 38.901 Table 7.4.1-1',
    source: 'ns-3 test vectors, ns-3 3.37 (computed)',
    check: tr38901,
  },
];
