import { Flags } from '@oclif/core';
import { BaseCommand } from '../shell/command.js';
import { jsonFlag, strictFlag, studyFlags, threadsFlag, workspaceArg } from '../shell/flags.js';
import { withProgress } from '../shell/progress.js';
import { shareFlag } from '../shell/run-flags.js';

const FIGURE = { helpGroup: 'FIGURE', helpValue: 'NAME' };

export default class Solve extends BaseCommand {
  static override summary = 'Find the value of an input at which the probability meets a target';
  static override description =
    'Works for any numeric input, such as a power, a protection distance, a frequency or a density, and gives an ' +
    'answer with a 95% interval for each variant and sweep point. More --events narrow the interval.';
  static override examples = [
    '<%= config.bin %> solve examples/tetra-fm.yaml --for systems.tetra.transmitter.power --from "0 dBm" --to "60 dBm" --target 5%',
  ];
  static override args = { file: workspaceArg };
  static override flags = {
    for: Flags.string({ description: 'The dotted path of the input', helpValue: 'PATH', required: true }),
    from: Flags.string({ description: 'One end of the range, with its unit', helpValue: 'VALUE', required: true }),
    to: Flags.string({ description: 'The other end', helpValue: 'VALUE', required: true }),
    target: shareFlag({ description: 'The probability to meet', required: true }),
    ...studyFlags,
    threads: threadsFlag,
    json: jsonFlag,
    strict: strictFlag,
    victim: Flags.string({ description: 'Only this victim [default: each that the input bears on]', ...FIGURE }),
    criterion: Flags.string({ description: "Such as I/N [default: the victim's first]", ...FIGURE }),
    mechanism: Flags.string({ description: 'Such as blocking [default: all]', ...FIGURE }),
    estimate: Flags.string({ description: "A system's own figure, such as a network's throughput loss", ...FIGURE }),
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Solve);
    const { for: path, from, to, target, victim, criterion, mechanism, estimate, threads } = flags;
    const study = await this.openWorkspace(args.file, flags, { sweep: { [path]: [from, to] } });
    const [{ InputError }, { solve }, text] = await Promise.all([
      import('@guardband/core'),
      import('@guardband/core/node'),
      import('../answers/solutions.js'),
    ]);
    const question = { path, from, to, target, victim, criterion, mechanism, estimate };
    const answer = await this.interruptible((signal) =>
      withProgress((onProgress) => solve(study, question, { threads, signal, onProgress })),
    );
    await this.printWarnings(answer.warnings, flags);
    const missed = answer.solutions.filter(({ value }) => value === null);
    if (flags.json) this.printJson({ ...answer.solutions[0], ...answer });
    else if (missed.length < answer.solutions.length) this.print(text.formatSolutions(answer, study));
    if (missed.length > 0) throw new InputError(missed.map((solution) => text.notBracketed(solution, answer, study)));
  }
}
