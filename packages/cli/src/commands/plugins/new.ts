import { join } from 'node:path';
import { KINDS } from '@guardband/core/plugin';
import { Args, Flags } from '@oclif/core';
import { BaseCommand } from '../../shell/command.js';
import { quoted } from '../../shell/output.js';

export default class New extends BaseCommand {
  static override summary = 'Write a new plugin with one working model';
  static override description =
    'The package has a manifest, a typed model, a test, an example study and a README. It runs at once with --plugin DIR.';
  static override examples = ['<%= config.bin %> plugins new my-loss --kind propagation --id my-loss'];
  static override args = {
    dir: Args.string({ description: 'A new or empty folder', required: true, ignoreStdin: true }),
  };
  static override flags = {
    kind: Flags.option({ options: KINDS })({ description: 'The kind of model', helpValue: 'KIND', required: true }),
    id: Flags.string({ description: 'The name by which workspaces choose it', helpValue: 'ID', required: true }),
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(New);
    const { writePlugin } = await import('../../scaffold/write-plugin.js');
    const names = writePlugin(args.dir, flags.kind, flags.id, await this.openRegistry());
    const folder = quoted(args.dir);
    this.print(`Wrote the ${flags.kind} model "${flags.id}" to ${args.dir}:\n  ${names.join(', ')}\n`);
    this.print('Put your formulas in model.js and their parameters in guardband.json and example.yaml. Then:');
    this.print(`  guardband plugins test ${folder}`);
    this.print(`  guardband run ${quoted(join(args.dir, 'example.yaml'))} --plugin ${folder}`);
  }
}
