import { join } from 'node:path';
import type { Result } from '@guardband/core';
import { checkWritable, writeWhole, type WriteOptions } from '@guardband/core/internal';

export const REPORT_FILE = 'report.html';
export const PLOT_FOLDER = 'plots';

/** Writes a result's report and plots, or nothing if one of them may not be written. Gives the number of plots. */
export async function writeReport(result: Result, folder: string, options: WriteOptions): Promise<number> {
  const reportFile = join(folder, REPORT_FILE);
  checkWritable(reportFile, options);
  const { renderReport } = await import('@guardband/report');
  const { html, plots } = await renderReport(result);
  const files = Object.entries(plots).map(([name, svg]) => [join(folder, PLOT_FOLDER, name), svg] as const);
  for (const [file] of files) checkWritable(file, options);
  for (const [file, svg] of files) writeWhole(file, svg, options);
  writeWhole(reportFile, html, options);
  return files.length;
}
