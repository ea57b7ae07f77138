import type { GainInput } from '@guardband/core';
import type { Check, ModelValue, Row, Suite } from './suite.js';

const quantity = (row: Row, column: string, unit: string): string => `${row.number(column)} ${unit}`;

function direction(row: Row): GainInput {
  return { azimuthDeg: row.number('azimuth_deg'), elevationDeg: row.number('elevation_deg') };
}

function panel(row: Row): Omit<ModelValue, 'model'> {
  return {
    azimuthBeamwidth: quantity(row, 'phi3_deg', 'deg'),
    elevationBeamwidth: quantity(row, 'theta3_deg', 'deg'),
    frontToBack: quantity(row, 'am_dB', 'dB'),
    sideLobeLimit: quantity(row, 'sla_v_dB', 'dB'),
  };
}

function sector(row: Row, frequencyMHz: number, tolerance: number, more: Omit<ModelValue, 'model'> = {}): Check {
  return {
    antenna: {
      model: 'f1336-sector',
      sideLobes: row.text('sidelobes'),
      gain: quantity(row, 'g0_dBi', 'dBi'),
      azimuthBeamwidth: quantity(row, 'phi3_deg', 'deg'),
      elevationBeamwidth: quantity(row, 'theta3_deg', 'deg'),
      ...more,
    },
    input: { ...direction(row), tiltDeg: -row.number('mechanical_downtilt_deg'), frequencyMHz },
    expected: row.number('gain_dBi'),
    tolerance,
  };
}

function dish(model: string, row: Row, gainDbi: number, tolerance: number): Check {
  return {
    antenna: { model, gain: `${gainDbi} dBi`, diameter: quantity(row, 'diameter_m', 'm') },
    input: { azimuthDeg: row.number('off_axis_deg'), frequencyMHz: 1000 * row.number('f_GHz') },
    expected: row.number('gain_dBi'),
    tolerance,
  };
}

/** The rows lie outside the main lobe and give no peak, so the dish gets the one that is usual for its size. */
function earthStation(model: string, row: Row): Check {
  return dish(model, row, 20 * Math.log10(row.number('d_over_lambda')) + 7.7, 0.01);
}

/** The antenna models' reference files. */
export const suites: Suite[] = [
  {
    file: 'f1336/omni.csv',
    model: 'f1336-omni',
    edition: 'ITU-R F.1336-5, recommends 2',
    source: 'murzabaevb/antennas, Open AFC',
    check: (row) => ({
      antenna: {
        model: 'f1336-omni',
        sideLobes: row.text('sidelobes'),
        gain: quantity(row, 'g0_dBi', 'dBi'),
        k: row.number('k'),
        electricalDowntilt: quantity(row, 'electrical_downtilt_deg', 'deg'),
      },
      input: { azimuthDeg: 0, elevationDeg: row.number('elevation_deg'), frequencyMHz: 2000 },
      expected: row.number('gain_dBi'),
      tolerance: 0.01,
    }),
  },
  {
    file: 'f1336/sector_400MHz_6GHz.csv',
    model: 'f1336-sector',
    edition: 'ITU-R F.1336-5, recommends 3.1',
    source: 'pycraf, SHARC, murzabaevb/antennas',
    check: (row) =>
      sector(row, 2000, 0.01, {
        k: row.number('k_p_or_k_a'),
        kh: row.number('k_h'),
        kv: row.number('k_v'),
        electricalDowntilt: quantity(row, 'electrical_downtilt_deg', 'deg'),
      }),
  },
  {
    file: 'f1336/sector_6GHz_70GHz.csv',
    model: 'f1336-sector',
    edition: 'ITU-R F.1336-5, recommends 3.2',
    source: 'murzabaevb/antennas',
    check: (row) => sector(row, 26_000, 0.05),
  },
  {
    file: 'f699/gain.csv',
    model: 'f699',
    edition: 'ITU-R F.699-8',
    source: 'murzabaevb/antennas, SHARC, Open AFC, pycraf',
    check: (row) => dish('f699', row, row.number('gmax_dBi'), 0.05),
  },
  {
    file: 'f1245/gain.csv',
    model: 'f1245',
    edition: 'ITU-R F.1245-3, recommends 2',
    source: 'murzabaevb/antennas, SHARC, Open AFC',
    check: (row) => dish('f1245', row, row.number('gmax_dBi'), 0.05),
  },
  {
    file: 's465/gain.csv',
    model: 's465',
    edition: 'ITU-R S.465-6',
    source: 'SHARC, murzabaevb/antennas',
    check: (row) => earthStation('s465', row),
  },
  {
    file: 's580/gain.csv',
    model: 's580',
    edition: 'ITU-R S.580-6',
    source: 'murzabaevb/antennas, SHARC',
    check: (row) => earthStation('s580', row),
  },
  {
    file: 'm2101/element.csv',
    model: 'm2101-element',
    edition: 'ITU-R M.2101-0, Table 3',
    source: 'crc-covlib, SHARC, pycraf',
    check: (row) => ({
      antenna: { model: 'm2101-element', elementGain: quantity(row, 'element_gain_dBi', 'dBi'), ...panel(row) },
      input: direction(row),
      expected: row.number('gain_dBi'),
      tolerance: 0.01,
    }),
  },
  {
    file: 'm2101/composite.csv',
    model: 'm2101',
    edition: 'ITU-R M.2101-0, Table 4',
    source: 'SHARC, pycraf',
    check: (row) => ({
      antenna: {
        model: 'm2101',
        elementGain: quantity(row, 'element_gain_dBi', 'dBi'),
        ...panel(row),
        rows: row.number('rows'),
        columns: row.number('columns'),
        horizontalSpacing: row.number('h_spacing_lambda'),
        verticalSpacing: row.number('v_spacing_lambda'),
        beam: {
          azimuth: quantity(row, 'beam_azimuth_deg', 'deg'),
          elevation: `${-row.number('beam_downtilt_deg')} deg`,
        },
      },
      input: { ...direction(row), tiltDeg: -row.number('mechanical_downtilt_deg') },
      expected: row.number('gain_dBi'),
      tolerance: 0.02,
    }),
  },
  {
    file: 'tr36814/sector.csv',
    model: 'tr36814',
    edition: '3GPP TR 36.814, Table A.2.1.1-2',
    source: 'QuaDRiGa, SHARC',
    check: (row) => ({
      antenna: {
        model: 'tr36814',
        gain: '0 dBi',
        ...panel(row),
        electricalDowntilt: quantity(row, 'electrical_downtilt_deg', 'deg'),
      },
      input: direction(row),
      expected: row.number('relative_gain_dB'),
      tolerance: 0.01,
    }),
  },
];
