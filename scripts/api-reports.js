// Compares what each package exports with its report in api/, or with --write records it there. It needs a build.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { PACKAGE_FOLDERS, packageJsonIn, ROOT } from './packages.js';

const REPORTS = join(ROOT, 'api');
const write = process.argv.includes('--write');

function entriesOf(folder) {
  return Object.entries(packageJsonIn(folder).exports)
    .filter(([path, target]) => target.types && path !== './internal')
    .map(([path, { types }]) => ({
      folder,
      name: [basename(folder), path.slice(2)].filter(Boolean).join('-'),
      types: join(folder, types),
    }));
}

function configOf({ folder, name, types }, scratch) {
  const configObject = {
    projectFolder: folder,
    mainEntryPointFilePath: types,
    newlineKind: 'lf',
    compiler: { overrideTsconfig: { extends: join(ROOT, 'tsconfig.base.json'), include: [], files: [types] } },
    apiReport: {
      enabled: true,
      reportFileName: name,
      reportFolder: REPORTS,
      reportTempFolder: scratch,
    },
    messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
  };
  return ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(folder, 'package.json') });
}

const entries = PACKAGE_FOLDERS.flatMap(entriesOf);
const scratch = mkdtempSync(join(tmpdir(), 'guardband-api-'));
const faults = [];
try {
  mkdirSync(REPORTS, { recursive: true });
  const configs = entries.map((entry) => configOf(entry, scratch));
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints: entries.map(({ types }) => types) });
  for (const [i, config] of configs.entries()) {
    const messageCallback = (message) => {
      message.handled = true;
      if (message.logLevel === 'error') faults.push(message.formatMessageWithLocation(ROOT));
    };
    const { apiReportChanged } = Extractor.invoke(config, { compilerState, localBuild: write, messageCallback });
    if (apiReportChanged && !write) faults.push(`api/${entries[i].name}.api.md is not what the package exports.`);
    faults.push(...undocumented(config.reportFilePath));
  }
} finally {
  rmSync(scratch, { recursive: true });
}

/** API Extractor marks each export that has no comment. Members may go without, where the name says it all. */
function undocumented(report) {
  if (!existsSync(report)) return [];
  const marked = readFileSync(report, 'utf8').matchAll(/^\/\/ @public \(undocumented\)\n(export .*)/gm);
  return [...marked].map(([, declaration]) => `api/${basename(report)} has no comment on: ${declaration}`);
}

for (const file of readdirSync(REPORTS)) {
  if (!entries.some(({ name }) => file === `${name}.api.md`)) faults.push(`api/${file} is the report of no entry.`);
}
if (faults.length > 0) {
  console.error(`${faults.join('\n')}\nIf the change is meant and breaks nothing, run "npm run api -- --write".`);
  process.exit(1);
}
console.log(`The ${entries.length} public entries are as api/ records them.`);
