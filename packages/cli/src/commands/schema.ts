import { Flags } from '@oclif/core';
import { ModelsCommand } from '../models/command.js';
import { overwriteFlag, pluginFlag } from '../shell/flags.js';

export default class Schema extends ModelsCommand {
  static override summary = 'Write the JSON Schema of a workspace, for editors';
  static override description =
    'It covers every model that "plugins list" shows. A YAML workspace names it on its first line, as ' +
    '"# yaml-language-server: $schema=./FILE", and a JSON one under "$schema". Only "validate" checks everything.';
  static override examples = ['<%= config.bin %> schema --out guardband.schema.json --overwrite --plugin my-loss'];
  static override flags = {
    out: Flags.string({ description: 'Write to this file [default: standard output]', helpValue: 'FILE' }),
    overwrite: overwriteFlag,
    plugin: pluginFlag,
  };

  async run(): Promise<void> {
    const { flags } = await this.parse(Schema);
    if (flags.out?.trim() === '') this.error('--out needs the name of a file.');
    const schema = await this.schemaText(flags);
    if (flags.out === undefined) return void process.stdout.write(schema);
    const { writeWhole } = await import('@guardband/core/internal');
    writeWhole(flags.out, schema, flags);
    this.print(`The schema is in ${flags.out}.`);
  }
}
