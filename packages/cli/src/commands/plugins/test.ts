import type { Check, ModelReport } from '@guardband/core/testing';
import { Args } from '@oclif/core';
import { BaseCommand } from '../../shell/command.js';
import { EXIT } from '../../shell/failure.js';
import { jsonFlag, pluginFlag, wholeNumber } from '../../shell/flags.js';
import { counted } from '../../shell/output.js';

const STATUS: Record<Check['status'], string> = { passed: 'ok', failed: 'FAILED', skipped: 'skipped' };

function modelText({ kind, id, checks, unchecked }: ModelReport): string {
  const lines = checks.map(({ name, status, detail }) => {
    const start = `  ${STATUS[status].padEnd(9)}${name.padEnd(11)}`;
    return start + detail.replaceAll('\n', `\n${' '.repeat(start.length)}`);
  });
  const gaps = unchecked.length > 0 ? ['  Not checked:', ...unchecked.map((gap) => `    ${gap}`)] : [];
  return [`${kind} ${id}`, ...lines, ...gaps, ''].join('\n');
}

export default class Test extends BaseCommand {
  static override summary = "Check a plugin's models";
  static override description =
    'Checks the manifest and its bounds, that values are finite over the whole declared range, that a seed repeats, ' +
    'that the simple and column forms agree, and the reference rows. It runs the code of the plugin.';
  static override examples = ['<%= config.bin %> plugins test my-loss'];
  static override args = {
    dir: Args.string({ description: 'The folder of the plugin', required: true, ignoreStdin: true }),
  };
  static override flags = {
    seed: wholeNumber({ description: 'Try other inputs [default: 1]', helpValue: 'S', min: 0 }),
    plugin: pluginFlag,
    json: jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Test);
    const { testPlugin } = await import('@guardband/core/testing');
    const { standardPlugins } = await import('../../standard.js');
    const report = await testPlugin(args.dir, {
      ...standardPlugins({ pluginFolders: flags.plugin }),
      seed: flags.seed,
    });
    if (flags.json) this.printJson(report);
    else {
      for (const model of report.models) this.print(modelText(model));
      const checks = report.models.flatMap((model) => model.checks);
      const count = (status: Check['status']): number => checks.filter((check) => check.status === status).length;
      const totals = `${counted(count('passed'), 'check')} passed, ${count('failed')} failed, ${count('skipped')} skipped`;
      this.print(`${report.name}: ${totals}.`);
    }
    if (report.failures.length > 0) this.exit(EXIT.failure);
  }
}
