import { createRequire } from 'node:module';
import type { Check, ModelValue, Row, Suite } from './suite.js';

type Edition = 16 | 18;

const ZONES: Record<string, string> = { A1: 'coastal', A2: 'inland', B: 'sea' };
const POLARIZATIONS: Record<string, string> = { h: 'horizontal', v: 'vertical' };
const SAME_POINTS_DB = 0.01;
const FINER_POINTS_DB = 0.1;

const quantity = (row: Row, column: string, unit: string): string => `${row.number(column)} ${unit}`;

function p452(row: Row, edition: Edition): ModelValue {
  return {
    model: 'p452',
    edition,
    timePercentage: quantity(row, 'p_pct', '%'),
    latitude: quantity(row, 'centre_lat_deg', 'deg'),
    deltaN: row.number('deltaN_Nunits_per_km'),
    n0: row.number('N0_Nunits'),
    polarization: POLARIZATIONS[row.text('polarization')] ?? row.text('polarization'),
    pressure: quantity(row, 'pressure_hPa', 'hPa'),
    temperature: quantity(row, 'temp_degC', 'degC'),
    txGain: quantity(row, 'Gt_dBi', 'dBi'),
    rxGain: quantity(row, 'Gr_dBi', 'dBi'),
    txCoastDistance: quantity(row, 'dct_km', 'km'),
    rxCoastDistance: quantity(row, 'dcr_km', 'km'),
  };
}

function path(row: Row, distanceKm: number) {
  const frequencyMHz = 1000 * row.number('f_GHz');
  return { frequencyMHz, distanceKm, txHeightM: row.number('htg_m'), rxHeightM: row.number('hrg_m') };
}

function terminalClutter(row: Row): object {
  const ends = Object.entries({ txClutter: 't', rxClutter: 'r' }).filter(([, end]) => row.number(`ha_${end}_m`) > 0);
  return Object.fromEntries(
    ends.map(([name, end]) => [
      name,
      { height: quantity(row, `ha_${end}_m`, 'm'), distance: quantity(row, `dk_${end}_km`, 'km') },
    ]),
  );
}

/** The overall loss, and each mechanism's, since the overall loss hides all but the strongest. */
function overProfile(row: Row, edition: Edition, profile: string, clutter: object = {}): Check[] {
  const mechanisms = {
    'line-of-sight': row.number('Lb0p_dB'),
    diffraction: row.number('Lb0p_dB') + row.number('Ldp_dB'),
    troposcatter: row.number('Lbs_dB'),
    ducting: row.number('Lba_dB'),
  };
  // The model adds terminal clutter to each mechanism, and the files add it to the overall loss alone.
  const losses = { all: row.number('Lb_dB'), ...(Object.keys(clutter).length === 0 && mechanisms) };
  const lengthKm = parseFloat(profile.trimEnd().split('\n').at(-1)!);
  return Object.entries(losses).map(([mechanism, expected]) => ({
    label: mechanism,
    propagation: { ...p452(row, edition), ...clutter, mechanism, terrain: 'profile.csv' },
    files: { 'profile.csv': profile },
    input: path(row, lengthKm),
    expected,
    tolerance: SAME_POINTS_DB,
  }));
}

function levelProfile(row: Row): string {
  const [points, lengthKm] = [row.number('profile_points'), row.number('d_km')];
  const rest = `${row.number('ground_height_m')},${row.text('zone')}`;
  const lines = Array.from({ length: points }, (_, i) => `${(lengthKm * i) / (points - 1)},${rest}`);
  return ['distance (km),height (m),zone', ...lines].join('\n');
}

function p452Suites(edition: Edition): Suite[] {
  const [folder, title] = [`p452-${edition}`, `ITU-R P.452-${edition}`];
  const level = { file: `${folder}/flat_cases.csv`, model: 'p452', source: 'OFCOM (computed)' };
  return [
    {
      file: `${folder}/terrain_cases.csv`,
      uses: [`${folder}/profiles`],
      model: 'p452',
      edition: `${title}, terrain`,
      source: 'OFCOM validation examples',
      check(row) {
        const profile = row.read(`profiles/${row.text('profile')}.csv`);
        return overProfile(row, edition, profile, edition === 16 ? terminalClutter(row) : {});
      },
    },
    { ...level, edition: `${title}, level profile`, check: (row) => overProfile(row, edition, levelProfile(row)) },
    {
      ...level,
      edition: `${title}, smooth Earth`,
      check: (row) => ({
        propagation: { ...p452(row, edition), zone: ZONES[row.text('zone')] ?? row.text('zone') },
        input: path(row, row.number('d_km')),
        expected: row.number('Lb_dB'),
        tolerance: FINER_POINTS_DB,
      }),
    },
  ];
}

/** The table that the installed model loads. */
function spectralLines(file: string, gas: string, table: number, letter: string): Suite {
  return {
    file: `p676/${file}`,
    model: 'p676',
    edition: `ITU-R P.676-13 Table ${table}`,
    source: 'ITU-Rpy',
    unit: '',
    check(row) {
      const entry = createRequire(import.meta.url).resolve('@guardband/plugins-propagation');
      const lines: number[][] = createRequire(entry)('./p676/lines.json')[gas];
      const line = lines.find(([centreGHz]) => centreGHz === row.number('f0_GHz'));
      return [1, 2, 3, 4, 5, 6].map((i) => {
        const label = `${letter}${i}`;
        return { label, actual: line?.[i] ?? NaN, expected: row.number(label), tolerance: 0 };
      });
    },
  };
}

/** The reference files of P.452 and P.676. */
export const suites: Suite[] = [
  ...p452Suites(18),
  ...p452Suites(16),
  {
    file: 'p676/specific_attenuation.csv',
    model: 'p676',
    edition: 'ITU-R P.676-13 Annex 1',
    source: 'ITU-R Study Group 3 validation values, ITU-Rpy (computed)',
    unit: '%',
    check: (row) => ({
      propagation: {
        model: 'p676',
        pressure: quantity(row, 'dry_pressure_hPa', 'hPa'),
        temperature: quantity(row, 'temp_K', 'K'),
        waterVapour: quantity(row, 'water_vapour_g_per_m3', 'g/m3'),
      },
      input: { frequencyMHz: 1000 * row.number('f_GHz'), distanceKm: 1, txHeightM: 10, rxHeightM: 10 },
      expected: row.number('gamma_total_dB_per_km'),
      tolerance: 0.01,
    }),
  },
  spectralLines('lines_oxygen.csv', 'oxygen', 1, 'a'),
  spectralLines('lines_water_vapour.csv', 'waterVapour', 2, 'b'),
];
