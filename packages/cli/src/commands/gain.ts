import { Flags } from '@oclif/core';
import { modelArg, ProbeCommand, probeFlags, VALUES_HELP } from '../probe/command.js';

const ANGLE = { helpGroup: 'INPUT', helpValue: 'ANGLE' };
const UPWARDS = { unit: 'deg', min: -90, max: 90 };

const INPUTS = [
  { flag: 'frequency', field: 'frequencyMHz', title: 'Frequency', unit: 'MHz', min: 1e-6, logarithmic: true },
  { flag: 'tilt', field: 'tiltDeg', title: 'Tilt', ...UPWARDS },
  { flag: 'partner-azimuth', field: 'partnerAzimuthDeg', title: 'Partner azimuth', unit: 'deg' },
  { flag: 'partner-elevation', field: 'partnerElevationDeg', title: 'Partner elevation', ...UPWARDS },
  { flag: 'elevation', field: 'elevationDeg', title: 'Elevation', ...UPWARDS },
  { flag: 'azimuth', field: 'azimuthDeg', title: 'Azimuth', unit: 'deg' },
] as const;

export default class Gain extends ProbeCommand {
  static override summary = 'Evaluate an antenna in some directions';
  static override description = `${VALUES_HELP} The partner is where a beam is switched or steered to; other antennas take no notice of it.`;
  static override usage = 'gain MODEL [NAME=VALUE]... [FLAGS]';
  static override examples = [
    '<%= config.bin %> gain f1336-sector gain=18dBi azimuthBeamwidth=65deg --frequency 2GHz --elevation "-20 to 20"',
    '<%= config.bin %> gain "{ model: butler, gain: 9 dBi }" --partner-azimuth "15, 45" --plot beams.svg',
    '<%= config.bin %> gain pattern file=panel.msi --azimuth 30 --json',
  ];
  static override strict = false;
  static override args = { model: modelArg };
  static override flags = {
    azimuth: Flags.string({
      description: 'Anticlockwise from where the antenna faces [default: a whole turn, or 0 with --elevation]',
      ...ANGLE,
    }),
    elevation: Flags.string({ description: 'Upwards from the horizontal [default: 0]', ...ANGLE }),
    'partner-azimuth': Flags.string({ description: 'In the same frame as --azimuth', default: '0', ...ANGLE }),
    'partner-elevation': Flags.string({ description: 'In the same frame as --elevation', default: '0', ...ANGLE }),
    tilt: Flags.string({ description: 'Mechanical, and negative for a downtilt', default: '0', ...ANGLE }),
    frequency: Flags.string({ description: 'For a model that depends on it', ...ANGLE, helpValue: 'FREQUENCY' }),
    ...probeFlags,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Gain);
    const { gainGauge } = await import('../probe/gauges.js');
    const azimuth = flags.azimuth ?? (flags.elevation === undefined ? '-180 to 180' : '0');
    const texts = { ...flags, azimuth, elevation: flags.elevation ?? '0' };
    const inputs = INPUTS.map((input) => ({ ...input, text: texts[input.flag] }));
    const y = { title: 'Gain', unit: 'dBi' };
    await this.answer({ kind: 'antenna', words: argv as string[], inputs, y, open: gainGauge }, flags);
  }
}
