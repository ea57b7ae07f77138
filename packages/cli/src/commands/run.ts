import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { EventRange, Plan } from '@guardband/core';
import type { Shard } from '@guardband/core/internal';
import type { CheckpointOptions, ComputeOptions } from '@guardband/core/node';
import { Flags, type Interfaces } from '@oclif/core';
import { ResultCommand } from '../results/command.js';
import { EXIT } from '../shell/failure.js';
import { jsonFlag, strictFlag, studyFlags, threadsFlag, wholeNumber, workspaceArg } from '../shell/flags.js';
import { counted, grouped } from '../shell/output.js';
import { clearProgress, withProgress } from '../shell/progress.js';
import { clusterFlag, clusterPassword, outFlag, shardFlag, shareFlag } from '../shell/run-flags.js';

type RunFlags = Interfaces.InferredFlags<typeof Run.flags>;

const LONG_RUN = { helpGroup: 'LONG RUN' };

export default class Run extends ResultCommand {
  static override summary = 'Run a study and print the probability of interference';
  static override description =
    'The result is the same on any number of threads or machines. Ctrl-C prints what is known so far; ' +
    'with --out, --resume then goes on from there.';
  static override examples = [
    '<%= config.bin %> run examples/tetra-fm.yaml --out results/tetra-fm',
    '<%= config.bin %> run examples/tetra-fm.yaml --set "systems.tetra.transmitter.power=1 W" --precision 5%',
  ];
  static override args = { file: workspaceArg };
  static override flags = {
    ...studyFlags,
    threads: threadsFlag,
    json: jsonFlag,
    strict: strictFlag,
    out: outFlag(),
    overwrite: Flags.boolean({ description: 'Start again, and replace the files of an earlier run' }),
    precision: shareFlag({ description: 'Go on until each interval is this tight, relative to its estimate' }),
    'max-events': wholeNumber({ description: 'The cap for --precision [default: 1e8]', helpValue: 'N', min: 1 }),
    'export-events': Flags.string({ description: "Write every event's values to this CSV file", helpValue: 'FILE' }),
    resume: Flags.boolean({ description: 'Go on from the checkpoint in --out, also to more --events', ...LONG_RUN }),
    shard: shardFlag(LONG_RUN),
    cluster: clusterFlag(LONG_RUN),
    'cluster-wait': wholeNumber({
      description: 'Give up after this long without Redis or without a worker [default: 60]',
      helpValue: 'SECONDS',
      min: 1,
      ...LONG_RUN,
    }),
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Run);
    this.#refuseConflicts(flags);
    const study = await this.openWorkspace(args.file, flags);
    const { createPlan } = await import('@guardband/core');
    const plan = await createPlan(study);
    await this.printWarnings(plan.warnings, flags);
    await (flags.shard ? this.#runShard(plan, flags.shard, flags) : this.#runWhole(plan, flags));
  }

  #refuseConflicts(flags: RunFlags): void {
    const { out, resume, overwrite, shard, precision, cluster, threads } = flags;
    if (resume && !out) this.error('--resume needs --out DIR, the folder that holds the checkpoint.');
    if (resume && overwrite)
      this.error('--resume goes on from an earlier run and --overwrite replaces it: choose one.');
    if (shard && !out) this.error('--shard needs --out DIR, the folder for its part of the result.');
    if (shard && (precision ?? flags['max-events']))
      this.error('--shard needs a fixed number of --events, not --precision.');
    if (cluster !== undefined && threads) this.error('With --cluster, give --threads to each "guardband worker".');
    if (cluster === undefined && flags['cluster-wait']) this.error('--cluster-wait needs --cluster URL.');
  }

  async #runWhole(plan: Plan, flags: RunFlags): Promise<void> {
    const { runPlan } = await import('@guardband/core/node');
    const { checkpoint, replace } = await this.#prepareFiles(flags);
    const folder = await this.openFolder(flags.out, replace);
    const goal = { precision: flags.precision, maxEvents: flags['max-events'] };
    const run = await this.#compute(plan, flags, (options) => runPlan(plan, { ...options, ...goal, checkpoint }));
    const { events, partial } = run.result.run;
    await this.printResult(run, flags);
    if (partial) this.#stop(events, flags);
    await folder?.write(run);
    await this.#exportEvents(plan, { firstEvent: 0, events }, flags, replace);
    this.pointToReport(folder);
  }

  async #runShard(plan: Plan, shard: Shard, flags: RunFlags): Promise<void> {
    const { runShard } = await import('@guardband/core/internal');
    const { checkpoint, replace } = await this.#prepareFiles(flags);
    const run = await this.#compute(plan, flags, (options) =>
      runShard(plan, { ...options, shard, checkpoint: checkpoint! }),
    );
    if (flags.json) this.printJson(run);
    if (run.partial) this.#stop(run.eventsDone, flags);
    if (!flags.json)
      this.print(`Shard ${shard.index} of ${shard.count} is in ${run.file}: ${counted(run.eventsDone, 'event')}.`);
    await this.#exportEvents(plan, run.range, flags, replace);
  }

  /** `--resume` may replace only the files of the run that it goes on from, so not those beside no checkpoint. */
  async #prepareFiles(flags: RunFlags): Promise<{ checkpoint?: CheckpointOptions; replace: boolean }> {
    const { checkWritable, savedRunName } = await import('@guardband/core/internal');
    const { out, resume, overwrite, shard, 'export-events': eventsFile } = flags;
    const replace = Boolean(overwrite || (resume && existsSync(join(out!, savedRunName(shard)))));
    if (eventsFile !== undefined) {
      const { isRunFile } = await import('../results/folder.js');
      if (out && isRunFile(out, eventsFile))
        this.error(`--out writes ${eventsFile}: export the events to another file.`);
      checkWritable(eventsFile, { overwrite: replace });
    }
    return { checkpoint: out === undefined ? undefined : { folder: out, resume, overwrite }, replace };
  }

  /** Does some work on threads or on the cluster, with progress, until it ends or Ctrl-C stops it. */
  async #compute<T>(plan: Plan, flags: RunFlags, work: (options: ComputeOptions) => Promise<T>): Promise<T> {
    const { threads, cluster: url, 'cluster-wait': waitSeconds } = flags;
    const onNotice = (text: string): void => {
      clearProgress();
      this.note(text);
    };
    const onResume = (events: number): void =>
      onNotice(events > 0 ? `Resuming after ${counted(events, 'event')}.` : 'Nothing is saved yet: starting afresh.');
    const cluster = url === undefined ? undefined : await import('@guardband/cluster');
    const executor = await cluster?.clusterExecutor(plan.study, {
      url: url!,
      password: clusterPassword(),
      waitSeconds,
      onNotice,
    });
    try {
      return await this.interruptible((signal) =>
        withProgress((onProgress) => work({ threads, executor, signal, onProgress, onResume })),
      );
    } finally {
      await executor?.close();
    }
  }

  #stop(events: number, { out }: RunFlags): never {
    const advice = out ? 'To go on, run the same command with --resume.' : 'With --out DIR, a run can be resumed.';
    this.note(`\nStopped after ${grouped(events)} events, so this is partial. ${advice}`);
    this.exit(EXIT.interrupted);
  }

  async #exportEvents(plan: Plan, range: EventRange, flags: RunFlags, overwrite: boolean): Promise<void> {
    const file = flags['export-events'];
    if (file === undefined) return;
    const { exportEvents } = await import('@guardband/core/node');
    await this.interruptible((signal) => exportEvents(plan, range, file, { overwrite, signal }));
    this.note(`The events are in ${file}.`);
  }
}
