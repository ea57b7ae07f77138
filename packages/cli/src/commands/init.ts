import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Args } from '@oclif/core';
import { ModelsCommand } from '../models/command.js';
import { overwriteFlag, pluginFlag } from '../shell/flags.js';

/** As the template's first line names it. */
const SCHEMA_FILE = 'guardband.schema.json';

export default class Init extends ModelsCommand {
  static override summary = 'Write a commented study to start from';
  static override description = `Also writes ${SCHEMA_FILE} beside it, by which an editor with YAML support completes and checks the study.`;
  static override examples = ['<%= config.bin %> init my-study.yaml'];
  static override args = {
    file: Args.string({ description: 'The workspace to write', default: 'study.yaml', ignoreStdin: true }),
  };
  static override flags = { overwrite: overwriteFlag, plugin: pluginFlag };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Init);
    const { file } = args;
    if (!/\.ya?ml$/i.test(file)) this.error(`The study is YAML, so its name must end in .yaml, but it is "${file}".`);
    const { checkWritable, writeWhole } = await import('@guardband/core/internal');
    const [schemaFile, schema] = [join(dirname(file), SCHEMA_FILE), await this.schemaText(flags)];
    checkWritable(file, flags);
    // The studies of a folder share one schema, which may hold more models than are at hand now.
    const kept = !flags.overwrite && statSync(schemaFile, { throwIfNoEntry: false })?.isFile() === true;
    if (!kept) writeWhole(schemaFile, schema, flags);
    writeWhole(file, readFileSync(new URL('../../templates/study.yaml', import.meta.url)), flags);

    if (kept && readFileSync(schemaFile, 'utf8') !== schema) {
      this.note(`Kept ${schemaFile}, which differs from the models at hand. "guardband schema" renews it.`);
    }
    this.print(`Wrote ${file}${kept ? '' : `, and ${schemaFile} for your editor`}. To run it:`);
    this.print(`  guardband run ${/^[\w./\\:@-]+$/.test(file) ? file : `"${file}"`} --out results`);
  }
}
