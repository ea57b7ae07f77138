import { Args } from '@oclif/core';
import { ResultCommand } from '../results/command.js';
import { jsonFlag, overwriteFlag, pluginFlag, strictFlag } from '../shell/flags.js';
import { outFlag } from '../shell/run-flags.js';

export default class Merge extends ResultCommand {
  static override summary = 'Add up the shards of a run';
  static override description =
    'Gives the result that one run would. Shards that are missing, repeated, unfinished or from another study are refused.';
  static override examples = ['<%= config.bin %> merge shards --out results/study'];
  static override strict = false;
  static override args = {
    dir: Args.string({ description: 'The folders that "run --shard" wrote', required: true, ignoreStdin: true }),
  };
  static override flags = {
    json: jsonFlag,
    out: outFlag(),
    overwrite: overwriteFlag,
    plugin: pluginFlag,
    strict: strictFlag,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Merge);
    const { out, overwrite = false } = flags;
    const { mergeShards } = await import('@guardband/core/internal');
    const { standardPlugins } = await import('../standard.js');
    const folder = await this.openFolder(out, overwrite);
    const run = await mergeShards(argv as string[], {
      ...standardPlugins({ pluginFolders: flags.plugin }),
      checkpoint: out === undefined ? undefined : { folder: out, overwrite },
    });
    if (!('plan' in run))
      this.note('These shards were computed with other versions of Guardband or a plugin, which the result names.');
    await this.printResult(run, flags);
    await folder?.write(run);
    this.pointToReport(folder);
  }
}
