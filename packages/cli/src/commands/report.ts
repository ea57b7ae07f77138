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
    const { readResult } = await import('@guardband/core/node');
    const { PLOT_FOLDER, REPORT_FILE, writeReport } = await import('../results/report-files.js');
    const result = readResult(args.result);
    const folder = flags.out ?? (statSync(args.result).isDirectory() ? args.result : dirname(args.result));
    const plots = counted(await writeReport(result, folder, flags), 'plot');
    this.print(`The report is in ${join(folder, REPORT_FILE)}, and ${plots} in ${join(folder, PLOT_FOLDER)}.`);
  }
}
