import { dirname, join } from 'node:path';
import { statSync } from 'node:fs';
import { Args, Flags } from '@oclif/core';
import { BaseCommand } from '../shell/command.js';
import { overwriteFlag } from '../shell/flags.js';
import { counted } from '../shell/output.js';

export default class Report extends BaseCommand {
  static override summary = 'Make the report of a saved result again';
  static override description =
    'Writes report.html and the SVG files in plots/. It needs neither the workspace nor its plugins.';
  static override examples = [
    '<%= config.bin %> report results/tetra-fm --overwrite',
    '<%= config.bin %> report result.json --out paper',
  ];
  static override args = {
    result: Args.string({ description: 'The folder of a run, or its result.json', required: true, ignoreStdin: true }),
  };
  static override flags = {
    out: Flags.string({ description: "Write into this folder [default: the result's]", helpValue: 'DIR' }),
    overwrite: overwriteFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Report);
    const { checkWritable, readResult, writeWhole } = await import('@guardband/core/node');
    const result = readResult(args.result);
    const folder = flags.out ?? (statSync(args.result).isDirectory() ? args.result : dirname(args.result));
    const [reportFile, plotFolder] = [join(folder, 'report.html'), join(folder, 'plots')];
    checkWritable(reportFile, flags);
    const { renderReport } = await import('@guardband/report');
    const { html, plots } = await renderReport(result);

    const files = Object.entries(plots).map(([name, svg]) => [join(plotFolder, name), svg] as const);
    for (const [file] of files) checkWritable(file, flags);
    for (const [file, text] of files) writeWhole(file, text, flags);
    writeWhole(reportFile, html, flags);
    this.print(`The report is in ${reportFile}, and ${counted(files.length, 'plot')} in ${plotFolder}.`);
  }
}
