import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { discoverPlugins } from '@guardband/core/node';
import type { Suite } from '../suite.js';
import { runSuite, type Outcome } from './judge.js';
import { pageFingerprint, terminalTable, withTable } from './page.js';
import { csvFiles, fingerprint } from './reference.js';

export interface Options {
  readonly folder?: string;
  /** Run only the files whose path starts with one of these. */
  readonly only?: readonly string[];
  /** Rewrite the page's table. */
  readonly write?: boolean;
  readonly page?: string;
  readonly suites?: readonly Suite[];
}

/** The run passes if it has no failures. */
export interface Verdict {
  readonly lines: string[];
  readonly failures: string[];
}

const SUITES = join(import.meta.dirname, '..');
const PAGE = join(SUITES, '..', '..', 'docs', 'validation.md');
const PACKAGES = ['@guardband/plugins-antenna', '@guardband/plugins-propagation'];
const FAILURES_SHOWN = 10;

/** Those of every module in test/conformance that exports `suites`. */
export async function allSuites(): Promise<Suite[]> {
  const names = readdirSync(SUITES).filter((name) => /^[\w-]+\.ts$/.test(name));
  const modules = await Promise.all(names.sort().map((name) => import(pathToFileURL(join(SUITES, name)).href)));
  return modules.flatMap((module: { suites?: Suite[] }) => module.suites ?? []);
}

function covers({ file, uses = [] }: Suite, name: string): boolean {
  return name === file || uses.some((used) => name === used || name.startsWith(`${used}/`));
}

function firstFailures({ suite, failures }: Outcome): string[] {
  const more = failures.length - FAILURES_SHOWN;
  return more > 0 ? [...failures.slice(0, FAILURES_SHOWN), `${suite.file}: ${more} more failures.`] : failures;
}

/** The page speaks of one set of reference files, so a run on any other set cannot show it to be stale. */
function keepPage(verdict: Verdict, outcomes: Outcome[], set: string, { page = PAGE, write }: Options): void {
  const text = readFileSync(page, 'utf8').replaceAll('\r\n', '\n');
  const [recorded, fresh] = [pageFingerprint(text), withTable(text, outcomes, set)];
  if (write) {
    writeFileSync(page, fresh);
    verdict.lines.push(`Wrote ${page}.`);
  } else if (recorded && recorded !== set) {
    verdict.lines.push('The validation page was made from other reference files, so it was not compared.');
  } else if (fresh !== text) {
    verdict.failures.push(`${page} is stale. Rewrite its table with: npm run conformance -- --write`);
  }
}

export async function runConformance(options: Options): Promise<Verdict> {
  const { folder, only = [], write } = options;
  const refusal = (message: string): Verdict => ({ lines: [], failures: [message] });
  if (!folder) return refusal('Set GUARDBAND_REFERENCE to the folder of reference files. See docs/validation.md.');
  if (!existsSync(folder) || !statSync(folder).isDirectory()) return refusal(`${folder} is not a folder.`);
  if (write && only.length > 0) return refusal('--write needs a run of every file.');

  const suites = options.suites ?? (await allSuites());
  const wanted = (name: string): boolean => only.length === 0 || only.some((start) => name.startsWith(start));
  const others = suites.filter(({ whole, file }) => whole && existsSync(join(folder, file))).map(({ file }) => file);
  const files = [...csvFiles(folder), ...others].filter(wanted);
  const registry = discoverPlugins({ plugins: PACKAGES, resolveFrom: import.meta.url });
  const outcomes: Outcome[] = [];
  for (const suite of suites) if (files.includes(suite.file)) outcomes.push(await runSuite(registry, folder, suite));

  const rows = [...new Map(outcomes.map(({ suite, rows }) => [suite.file, rows])).values()];
  const total = rows.reduce((sum, count) => sum + count, 0);
  const absent = new Set(suites.map(({ file }) => file).filter((file) => wanted(file) && !files.includes(file)));
  const uncovered = files.filter((name) => !suites.some((suite) => covers(suite, name)));
  const verdict: Verdict = {
    lines: total > 0 ? [terminalTable(outcomes), '', `Ran ${total} rows of ${rows.length} files.`] : [],
    failures: [...outcomes.flatMap(firstFailures), ...uncovered.map((name) => `${name}: No suite covers this file.`)],
  };
  if (total === 0) verdict.failures.push(`${folder} holds no reference rows to run.`);
  else if (absent.size > 0) verdict.lines.push(`Not in the folder, and so not run: ${[...absent].join(', ')}.`);
  if (only.length === 0 && verdict.failures.length === 0)
    keepPage(verdict, outcomes, fingerprint(folder, files), options);
  return verdict;
}
