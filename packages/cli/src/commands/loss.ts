import { Flags } from '@oclif/core';
import { modelArg, ProbeCommand, probeFlags, VALUES_HELP, type Question } from '../probe/command.js';

const GROUP = { helpGroup: 'INPUT' };
const LENGTH = { ...GROUP, helpValue: 'LENGTH', required: true } as const;

const INPUTS = [
  { flag: 'frequency', field: 'frequencyMHz', title: 'Frequency', unit: 'MHz', min: 1e-6, logarithmic: true },
  { flag: 'tx-height', field: 'txHeightM', title: 'Tx height', unit: 'm', min: 0 },
  { flag: 'rx-height', field: 'rxHeightM', title: 'Rx height', unit: 'm', min: 0 },
  { flag: 'distance', field: 'distanceKm', title: 'Distance', unit: 'km', min: 0, logarithmic: true },
] as const;

export default class Loss extends ProbeCommand {
  static override summary = 'Evaluate a propagation model, or a stack of them, on some paths';
  static override description =
    'Gives the median loss and, if the model varies, its 5% and 95% points. The losses of several models add, as in a ' +
    `workspace's list. A path outside a model's valid range is refused. In JSON, lossDb has each random ` +
    `draw at its own median, and percentiles has all variation.\n\n${VALUES_HELP}`;
  static override usage =
    'loss MODEL [NAME=VALUE]... [MODEL ...] --frequency FREQUENCY --distance LENGTH --tx-height LENGTH --rx-height LENGTH [FLAGS]';
  static override examples = [
    '<%= config.bin %> loss extended-hata environment=urban --frequency 900MHz --distance "100 m to 20 km" --tx-height 30m --rx-height 1.5m --plot hata.svg',
    '<%= config.bin %> loss free-space p2109 building=traditional --rx-indoor --frequency "1 GHz, 3.5 GHz" --distance 500m --tx-height 20m --rx-height 1.5m',
  ];
  static override strict = false;
  static override args = { model: modelArg };
  static override flags = {
    frequency: Flags.string({ description: 'Of the carrier', ...LENGTH, helpValue: 'FREQUENCY' }),
    distance: Flags.string({ description: 'Along the ground', ...LENGTH }),
    'tx-height': Flags.string({ description: "Of the transmitter's antenna, above ground", ...LENGTH }),
    'rx-height': Flags.string({ description: "Of the receiver's antenna, above ground", ...LENGTH }),
    'tx-indoor': Flags.boolean({ description: 'The transmitter is indoors, for a model of building entry', ...GROUP }),
    'rx-indoor': Flags.boolean({ description: 'The receiver is indoors, for a model of building entry', ...GROUP }),
    ...probeFlags,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Loss);
    const { lossGauge } = await import('../probe/gauges.js');
    const indoor = { txIndoor: flags['tx-indoor'] ? 1 : 0, rxIndoor: flags['rx-indoor'] ? 1 : 0 };
    const inputs = INPUTS.map((input) => ({ ...input, text: flags[input.flag] }));
    const open: Question['open'] = (...given) => lossGauge(...given, indoor);
    const y = { title: 'Loss', unit: 'dB' };
    await this.answer({ kind: 'propagation', words: argv as string[], inputs, y, open }, flags);
  }
}
