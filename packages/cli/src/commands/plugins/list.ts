import { ModelsCommand } from '../../models/command.js';
import { kindFlag } from '../../models/flags.js';
import { jsonFlag, pluginFlag } from '../../shell/flags.js';

export default class List extends ModelsCommand {
  static override summary = 'List the models at hand, by kind';
  static override description =
    "Besides the standard models it finds the plugins among the dependencies of the working folder's package.json. " +
    'A workspace that uses one of those names its package under "plugins".';
  static override examples = ['<%= config.bin %> plugins list --kind antenna'];
  static override flags = { kind: kindFlag, json: jsonFlag, plugin: pluginFlag };

  async run(): Promise<void> {
    const { flags } = await this.parse(List);
    const registry = await this.openModels(flags);
    const models = flags.kind ? registry.ofKind(flags.kind) : registry.models;
    if (flags.json) {
      return this.printJson(
        models.map(({ manifest: { kind, id, title, source }, package: from }) => ({
          kind,
          id,
          title,
          source,
          package: from,
        })),
      );
    }
    if (models.length === 0) return this.note(`There is no ${flags.kind} model. "guardband plugins new" makes one.`);
    const { listText } = await import('../../models/text.js');
    this.print(listText(models));
    this.note('\n"guardband plugins show ID" lists the parameters of a model.');
  }
}
