/** The tables that the runner prints, and the one that it keeps in docs/validation.md. */
import type { Outcome } from './judge.js';

const GENERATED = /<!-- conformance: ?(\w*) -->\n[^]*?<!-- end of conformance -->/;

function aligned(rows: readonly string[][]): string[][] {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)));
  return rows.map((row) => row.map((cell, column) => cell.padEnd(widths[column]!)));
}

function figures({ suite: { unit = 'dB' }, rows, worstError, tolerances }: Outcome): string[] {
  if (tolerances.size === 0) return [String(rows), '', ''];
  const range = new Set([Math.min(...tolerances), Math.max(...tolerances)].map((end) => Number(end.toPrecision(3))));
  const worst = worstError === 0 ? '0' : worstError < 0.0001 ? '< 0.0001' : worstError.toFixed(4);
  return [String(rows), `${worst} ${unit}`.trim(), `${[...range].join(' to ')} ${unit}`.trim()];
}

const FIGURES = ['Rows', 'Worst error', 'Allowed'];

export function terminalTable(outcomes: readonly Outcome[]): string {
  const rows = outcomes.map((outcome) => {
    const { suite, failures } = outcome;
    return [suite.file, suite.model, ...figures(outcome), failures.length === 0 ? 'pass' : 'FAIL'];
  });
  return aligned([['File', 'Model', ...FIGURES, ''], ...rows])
    .map((row) => row.join('  ').trimEnd())
    .join('\n');
}

function markdownTable(outcomes: readonly Outcome[]): string {
  const rows = outcomes.map((outcome) => {
    const { model, edition, source, file } = outcome.suite;
    return [`\`${model}\``, edition, source, `\`${file}\``, ...figures(outcome)];
  });
  const [head, ...body] = aligned([['Model', 'Edition', 'Outside source', 'File', ...FIGURES], ...rows]);
  const rule = head!.map((cell) => '-'.repeat(cell.length));
  return [head!, rule, ...body].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

/** The fingerprint of the reference files from which the page's table was made. */
export function pageFingerprint(page: string): string {
  const match = GENERATED.exec(page);
  if (!match) throw new Error('The validation page has lost the comments that mark its table.');
  return match[1]!;
}

export function withTable(page: string, outcomes: readonly Outcome[], fingerprint: string): string {
  const block = `<!-- conformance: ${fingerprint} -->\n\n${markdownTable(outcomes)}\n\n<!-- end of conformance -->`;
  return page.replace(GENERATED, () => block);
}
