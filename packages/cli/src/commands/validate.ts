import { BaseCommand } from '../shell/command.js';
import { strictFlag, studyFlags, workspaceArg } from '../shell/flags.js';
import { counted } from '../shell/output.js';

export default class Validate extends BaseCommand {
  static override summary = 'Check a workspace without running it';
  static override description = 'Reads the workspace, loads its models and plans every case, as a run would.';
  static override examples = ['<%= config.bin %> validate examples/tetra-fm.yaml --strict'];
  static override args = { file: workspaceArg };
  static override flags = { ...studyFlags, strict: strictFlag };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Validate);
    const study = await this.openWorkspace(args.file, flags);
    const { createPlan } = await import('@guardband/core');
    const { warnings } = await createPlan(study);
    await this.printWarnings(warnings, flags);
    const size = `${counted(study.cases.length, 'case')} of ${counted(study.events, 'event')}`;
    this.print(
      `${args.file} is valid: ${size}${warnings.length > 0 ? `, ${counted(warnings.length, 'warning')}` : ''}.`,
    );
  }
}
