import type { Plan } from '@guardband/core';
import { Flags } from '@oclif/core';
import { BaseCommand } from '../shell/command.js';
import { jsonFlag, strictFlag, studyFlags, threadsFlag, wholeNumber, workspaceArg } from '../shell/flags.js';
import { withProgress } from '../shell/progress.js';

export default class Explain extends BaseCommand {
  static override summary = 'Show the link budgets of one event, term by term';
  static override description =
    'The numbers are those that a run uses for that very event. Of several cases it takes the first; --variant and ' +
    '--set choose another.';
  static override examples = [
    '<%= config.bin %> explain examples/tetra-fm.yaml --variant switched-beam --set "systems.tetra.transmitter.power=30 dBm" --worst',
  ];
  static override args = { file: workspaceArg };
  static override flags = {
    event: wholeNumber({ description: 'The event, counted from 0', helpValue: 'N', min: 0 }),
    worst: Flags.boolean({ description: "Run the case, and take the worst event by the victim's first criterion" }),
    victim: Flags.string({ description: 'Only this victim', helpValue: 'NAME' }),
    receiver: wholeNumber({ description: 'Of a victim with many [default: the worst off]', helpValue: 'N', min: 0 }),
    top: wholeNumber({ description: 'Show this many transmitters of each entry', helpValue: 'N', min: 1, default: 12 }),
    ...studyFlags,
    threads: threadsFlag,
    json: jsonFlag,
    strict: strictFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Explain);
    if ((flags.event === undefined) === !flags.worst) this.error('Give either --event N or --worst.');
    const whole = await this.openWorkspace(args.file, flags);
    const [{ createPlan, explain }, { formatExplanation }, { caseLabel }] = await Promise.all([
      import('@guardband/core'),
      import('../answers/explanation.js'),
      import('../answers/case-label.js'),
    ]);
    const { variant, sweep } = whole.cases[0]!;
    const plan = await createPlan({ ...whole, cases: whole.cases.slice(0, 1) });
    await this.printWarnings(plan.warnings, flags);
    if (whole.cases.length > 1) {
      this.note(`This is the first of ${whole.cases.length} cases. --variant and --set choose another.\n`);
    }

    const worst = flags.worst ? await this.#worstEvents(plan, flags.threads) : undefined;
    const names = flags.victim === undefined ? plan.victims[0]!.map(({ name }) => name) : [flags.victim];
    const victims = names.map((victim) => {
      const event = worst ? worst.get(victim) : flags.event;
      if (event === null) this.error(`${victim} has no worst event: none is both eligible and interfered with.`);
      return explain(plan, { event: event ?? 0, victim, receiver: flags.receiver });
    });
    if (flags.json) return this.printJson({ variant, sweep, seed: whole.seed, victims });
    const label = [...caseLabel({ variant, sweep }, whole), `seed ${whole.seed}`].join(', ');
    const width = process.stdout.columns || 120;
    this.print(victims.map((one) => formatExplanation(one, label, flags.top, width)).join('\n\n\n'));
  }

  async #worstEvents(plan: Plan, threads: number | undefined): Promise<Map<string, number | null>> {
    const { runPlan } = await import('@guardband/core/node');
    const { result } = await this.interruptible(async (signal) => {
      const run = await withProgress((onProgress) => runPlan(plan, { threads, signal, onProgress }));
      signal.throwIfAborted();
      return run;
    });
    return new Map(Object.entries(result.cases[0]!.victims).map(([name, { worstEvent }]) => [name, worstEvent]));
  }
}
