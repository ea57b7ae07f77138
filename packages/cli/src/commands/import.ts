import type { Plan } from '@guardband/core';
import type { StoredResults } from '@guardband/seamcat';
import { Args, Flags, type Interfaces } from '@oclif/core';
import { BaseCommand } from '../shell/command.js';
import { EXIT } from '../shell/failure.js';
import { overwriteFlag, pluginFlag, threadsFlag, wholeNumber } from '../shell/flags.js';
import { counted, quoted } from '../shell/output.js';
import { withProgress } from '../shell/progress.js';

type ImportFlags = Interfaces.InferredFlags<typeof Import.flags>;

/** Enough that the noise in a comparison is SEAMCAT's, however few events it ran. */
const FEWEST_EVENTS = 200;

export default class Import extends BaseCommand {
  static override summary = 'Turn a SEAMCAT 5 file into a workspace';
  static override description =
    'Lists whatever was left out, changed or inferred. A model that Guardband lacks stops the import, unless ' +
    "--substitute names another. If the file holds results, the study is run and SEAMCAT's are shown beside it.";
  static override examples = [
    '<%= config.bin %> import study.sws --out study.yaml',
    '<%= config.bin %> import study.swr --out study.yaml --substitute P.2001=p452',
  ];
  static override args = {
    file: Args.string({ description: 'The .sws or .swr file', required: true, ignoreStdin: true }),
  };
  static override flags = {
    out: Flags.string({ description: 'Write the workspace to this file', helpValue: 'FILE', required: true }),
    overwrite: overwriteFlag,
    substitute: Flags.string({
      description: 'Use this model, by id or in YAML, for one that Guardband lacks (may be repeated)',
      helpValue: 'NAME=MODEL',
      multiple: true,
      multipleNonGreedy: true,
    }),
    plugin: pluginFlag,
    events: wholeNumber({
      description: `Events for the comparison [default: SEAMCAT's, and at least ${FEWEST_EVENTS}]`,
      helpValue: 'N',
      min: 1,
    }),
    threads: threadsFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Import);
    if (!/\.ya?ml$/i.test(flags.out))
      this.error(`--out names a YAML file, such as study.yaml, but got "${flags.out}".`);
    const { formatImportNotes, importSeamcat } = await import('@guardband/seamcat');
    const { writeWhole } = await import('@guardband/core/internal');
    const { readSeamcatFile, readSubstitutes } = await import('../seamcat/input.js');
    const { workspace, notes, results } = importSeamcat(readSeamcatFile(args.file), {
      file: args.file,
      registry: await this.openRegistry(flags),
      substitutes: readSubstitutes(flags.substitute ?? []),
    });
    writeWhole(flags.out, workspace, flags);
    if (notes.length > 0) this.note(`${formatImportNotes(notes)}\n`);

    const plan = await this.#check(flags, results && (flags.events ?? Math.max(results.events, FEWEST_EVENTS)));
    await this.printWarnings(plan.warnings);
    this.print(
      `The workspace is in ${flags.out}${notes.length > 0 ? `, with ${counted(notes.length, 'note')} at its top` : ''}.`,
    );
    this.print(`To run it: guardband run ${quoted(flags.out)} --events 20000`);
    if (results) await this.#compare(plan, results, flags);
    else if (flags.events ?? flags.threads) this.note(`Nothing was run, as ${args.file} holds no results to compare.`);
  }

  /** A workspace that is refused stays written, since the messages give its lines and it is easily mended. */
  async #check({ out, plugin }: ImportFlags, events: number | undefined): Promise<Plan> {
    const { createPlan, InputError } = await import('@guardband/core');
    try {
      return await createPlan(await this.openWorkspace(out, { plugin, events }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = `${out} is written, but Guardband refuses some of what SEAMCAT took.`;
      throw new InputError([
        ...error.problems,
        { message, hint: 'Mend it there, and check it with "guardband validate".' },
      ]);
    }
  }

  async #compare(plan: Plan, stored: StoredResults, { threads }: ImportFlags): Promise<void> {
    const { runPlan } = await import('@guardband/core/node');
    const { formatComparison } = await import('../seamcat/comparison.js');
    const { result } = await this.interruptible((signal) =>
      withProgress((onProgress) => runPlan(plan, { threads, signal, onProgress })),
    );
    if (result.run.partial) this.exit(EXIT.interrupted);
    await this.printWarnings(result.warnings);
    this.print(`\n${formatComparison(stored, Object.values(result.cases[0]!.victims)[0]!)}`);
  }
}
