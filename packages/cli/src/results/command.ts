import type { Run } from '@guardband/core/node';
import { BaseCommand } from '../shell/command.js';
import type { ResultFolder } from './folder.js';

/** Tables are cut to this width where there is no terminal to ask. */
const FILE_WIDTH = 160;

/** A command that ends in a result. */
export abstract class ResultCommand extends BaseCommand {
  protected async openFolder(folder: string | undefined, overwrite: boolean): Promise<ResultFolder | undefined> {
    if (folder === undefined) return undefined;
    const { ResultFolder } = await import('./folder.js');
    return new ResultFolder(folder, { overwrite });
  }

  /** Prints a result and its warnings. Those of a partial result are never errors, since the run is not over. */
  protected async printResult({ result }: Pick<Run, 'result'>, { json = false, strict = false }): Promise<void> {
    const { formatResult } = await import('./text.js');
    await this.printWarnings(result.warnings, { strict: strict && !result.run.partial });
    if (json) this.printJson(result);
    else this.print(formatResult(result, process.stdout.columns || FILE_WIDTH));
  }

  protected pointToReport(folder: ResultFolder | undefined): void {
    if (folder) this.note(`\nThe report is in ${folder.reportFile}, with the result as JSON and CSV beside it.`);
  }
}
