import type { Registry } from '@guardband/core';
import { BaseCommand } from '../shell/command.js';
import type { StudyFlags } from '../shell/flags.js';

/** A command about models, which has no workspace. */
export abstract class ModelsCommand extends BaseCommand {
  /** The standard models, those of any `--plugin` folders, and those installed in the working folder's project. */
  protected async openModels(flags: Pick<StudyFlags, 'plugin'>): Promise<Registry> {
    const { withInstalled } = await import('./installed.js');
    return withInstalled(await this.openRegistry(flags), (text) => this.note(`Warning: ${text}`));
  }

  /** The text of the JSON Schema of a workspace with those models. */
  protected async schemaText(flags: Pick<StudyFlags, 'plugin'>): Promise<string> {
    const { workspaceSchema } = await import('@guardband/core/internal');
    return `${JSON.stringify(workspaceSchema(await this.openModels(flags)))}\n`;
  }
}
