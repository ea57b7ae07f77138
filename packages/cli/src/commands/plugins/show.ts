import { Args } from '@oclif/core';
import { ModelsCommand } from '../../models/command.js';
import { kindFlag } from '../../models/flags.js';
import { jsonFlag, pluginFlag } from '../../shell/flags.js';

const WIDEST = 120;

export default class Show extends ModelsCommand {
  static override summary = "Show a model's source, valid range and parameters";
  static override description =
    'If models of several kinds have the id, it shows them all. --json prints their manifests.';
  static override examples = [
    '<%= config.bin %> plugins show extended-hata',
    '<%= config.bin %> plugins show generic --kind receiver',
  ];
  static override args = {
    id: Args.string({ description: 'As "plugins list" gives it', required: true, ignoreStdin: true }),
  };
  static override flags = { kind: kindFlag, json: jsonFlag, plugin: pluginFlag };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Show);
    const { InputError } = await import('@guardband/core');
    const { suggest } = await import('@guardband/core/internal');
    const { models } = await this.openModels(flags);
    const named = models.filter(({ manifest }) => manifest.id === args.id);
    const found = named.filter(({ manifest }) => manifest.kind === (flags.kind ?? manifest.kind));
    if (found.length === 0) {
      const ids = [...new Set(models.map(({ manifest }) => manifest.id))];
      const kinds = named.map(({ manifest }) => `--kind ${manifest.kind}`);
      throw new InputError({
        message: `There is no ${flags.kind ? `${flags.kind} ` : ''}model ${JSON.stringify(args.id)}.`,
        hint: named.length > 0 ? `Use ${kinds.join(' or ')}.` : suggest(args.id, ids),
      });
    }
    if (flags.json) return this.printJson(found.map((entry) => ({ ...entry.manifest, package: entry.package })));
    const { modelText } = await import('../../models/text.js');
    const width = Math.min(process.stdout.columns || WIDEST, WIDEST);
    this.print(found.map((entry) => modelText(entry, width)).join('\n\n\n'));
  }
}
