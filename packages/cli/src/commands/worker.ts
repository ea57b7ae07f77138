import { BaseCommand } from '../shell/command.js';
import { EXIT } from '../shell/failure.js';
import { pluginFlag, wholeNumber } from '../shell/flags.js';
import { clusterFlag, clusterPassword } from '../shell/run-flags.js';

export default class Worker extends BaseCommand {
  static override summary = 'Compute for the runs of a cluster';
  static override description =
    'Serves every "guardband run --cluster" on the same Redis, until it is stopped. It needs the same Guardband and ' +
    'plugins as the run, and none of its files. A password may be given in GUARDBAND_CLUSTER_PASSWORD.';
  static override examples = ['<%= config.bin %> worker --cluster redis://HOST:6379'];
  // Otherwise oclif takes an address without its flag for part of the command's name.
  static override strict = false;
  static override flags = {
    cluster: clusterFlag({ required: true }),
    threads: wholeNumber({
      description: 'Compute on this many threads [default: every core]',
      helpValue: 'T',
      min: 1,
      max: 1024,
    }),
    plugin: pluginFlag,
  };

  async run(): Promise<void> {
    const { argv, flags } = await this.parse(Worker);
    if (argv.length > 0) this.error('"guardband worker" takes only flags: the study comes from the run.');
    const { serveCluster } = await import('@guardband/cluster');
    const { standardPlugins } = await import('../standard.js');
    // A wrong --plugin is refused now, and not when the first job comes.
    await this.openRegistry(flags);
    const options = {
      url: flags.cluster,
      password: clusterPassword(),
      threads: flags.threads,
      ...standardPlugins({ pluginFolders: flags.plugin }),
    };
    await this.interruptible((signal) => serveCluster({ ...options, signal, onNotice: (text) => this.note(text) }));
    this.exit(EXIT.interrupted);
  }
}
