import { Errors, Flags } from '@oclif/core';
import { BaseCommand } from '../../shell/command.js';
import { jsonFlag, studyFlags, wholeNumber, workspaceArg } from '../../shell/flags.js';

const elevationFlag = Flags.custom<number>({
  async parse(text): Promise<number> {
    const { messageOf, parseQuantity } = await import('@guardband/core/internal');
    let angleDeg: number;
    try {
      angleDeg = parseQuantity(text, 'deg');
    } catch (error) {
      throw new Errors.CLIError(messageOf(error));
    }
    if (Math.abs(angleDeg) < 90) return angleDeg;
    throw new Errors.CLIError(`Expected an angle between -90 and 90 deg, but got "${text}".`);
  },
});

export default class AntennaFit extends BaseCommand {
  static override summary = 'Fit the statistical switched-beam model to a set of real beams';
  static override description =
    "Finds the workspace's beam-set or butler antenna, and prints a switched-beam antenna to put in its place. " +
    'Its three levels are the means of the main lobes within the beamwidth, of the side lobes and of the back lobes. ' +
    'They are averaged in power, not in decibels.';
  static override examples = [
    '<%= config.bin %> antenna fit examples/butler.yaml',
    '<%= config.bin %> antenna fit study.yaml --station fm.receiver --elevation=-6deg --json',
  ];
  static override args = { file: workspaceArg };
  static override flags = {
    station: Flags.string({
      description: 'Fit the antenna of this station, whatever its model, as in fm.receiver or tetra.transmitter',
      helpValue: 'NAME',
    }),
    beams: wholeNumber({
      description: 'How many beams tile a sector of the fitted model [default: as many as the antenna uses]',
      helpValue: 'N',
      min: 1,
      max: 360,
    }),
    elevation: elevationFlag({
      description: "Average at this elevation in the antenna's own frame, upwards",
      helpValue: 'ANGLE',
      default: 0,
    }),
    variant: studyFlags.variant,
    set: studyFlags.set,
    plugin: studyFlags.plugin,
    json: jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(AntennaFit);
    const { createPlan, InputError } = await import('@guardband/core');
    const { countBeams, fitSwitchedBeam } = await import('@guardband/plugins-antenna');
    const { findAntenna } = await import('../../antenna/mounted.js');
    const { fitText, fittedAntenna } = await import('../../antenna/fit-text.js');

    const plan = await createPlan(await this.openWorkspace(args.file, flags));
    await this.printWarnings(plan.warnings);
    const mounted = findAntenna(plan, args.file, flags.station);
    const { station, variant, antenna, gains } = mounted;
    const cut = { sectors: antenna.model.panels ?? 1, elevationDeg: flags.elevation };
    const beams = flags.beams ?? countBeams(gains, cut);
    if (beams === undefined) {
      throw new InputError({
        file: args.file,
        message: `The ${antenna.id} antenna of ${station} steers its beam too finely for its beams to be counted.`,
        hint: 'Say with --beams how many beams of the fitted model tile a sector.',
      });
    }
    const fit = fitSwitchedBeam(gains, { ...cut, beams });
    if (!flags.json) return this.print(fitText(mounted, fit, beams, cut.elevationDeg));
    const source = { station, variant, model: antenna.id, elevationDeg: cut.elevationDeg };
    this.printJson({ ...source, averagedIn: 'power', beams, ...fit, antenna: fittedAntenna(fit) });
  }
}
