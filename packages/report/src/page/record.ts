import type { Result, StudyRecord, Warning } from '@guardband/core';
import { counted } from '@guardband/core/internal';
import { distinct } from '../lists.js';
import { aside, markup, type Content, type Markup } from './markup.js';
import { significant, sweepWord } from './words.js';

/** A longer data file starts folded, and is then not printed. The workspace is always open. */
const MOST_OPEN_LINES = 60;

function warningItem({ file, line, path, message, hint, code }: Warning): Markup {
  const where = [file && [file, line].filter(Boolean).join(':'), path, code].filter(Boolean).join(' · ');
  return markup`<li>${message} ${hint}<br><small>${where}</small></li>`;
}

export function warningsSection({ warnings }: Result): Markup {
  const list = warnings.length > 0 ? markup`<ul>${warnings.map(warningItem)}</ul>` : markup`<p>The run gave none.</p>`;
  return markup`<section id="warnings"><h2>Warnings</h2>${list}</section>`;
}

/** As a POSIX shell takes it. */
function quoted(word: string): string {
  return /^[\w./:=+@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function commandOf({ study: { workspace, seed, overrides }, run }: Result): string {
  const { variant, set = [] } = overrides;
  const flags = [
    ['--events', run.events],
    ['--seed', seed],
    ...(variant === undefined ? [] : [['--variant', variant]]),
    ...[set].flat().map((change) => ['--set', change]),
  ];
  const file = workspace.startsWith('-') ? `./${workspace}` : workspace;
  return ['guardband', 'run', file, ...flags.flat(), '--out', 'again'].map((word) => quoted(String(word))).join(' ');
}

/** What the command cannot say. */
function provisos({ overrides, models }: StudyRecord): Content {
  const outside = distinct(models.map((model) => model.package)).filter((name) => !name.startsWith('@guardband/'));
  const axes = Object.entries(overrides.sweep ?? {}).map(
    ([path, values]) => `${path}: [${[values].flat().map(sweepWord).join(', ')}]`,
  );
  return [
    outside.length > 0 &&
      aside(`It needs ${outside.join(', ')}. Add --plugin DIR for each that the workspace does not list.`),
    axes.length > 0 && aside(`First add to the workspace's sweep: ${axes.join('; ')}.`),
  ];
}

function inputFile(path: string, text: string, isWorkspace: boolean): Markup {
  const lines = text.trimEnd().split('\n').length;
  const open = (isWorkspace || lines <= MOST_OPEN_LINES) && markup` open`;
  return markup`<details${open}><summary>${path} <small>${counted(lines, 'line')}</small></summary><pre>\n${text}</pre></details>`;
}

/** How the result came about, in enough detail to get it again. */
export function recordSection(result: Result): Markup {
  const { study, run } = result;
  const models = study.models.map(
    ({ kind, id, title, source, package: name, version }) =>
      markup`<li><b>${title}.</b> ${source}<br><small>${kind} ${id} · ${name} ${version}</small></li>`,
  );
  const files = Object.entries(study.files).toSorted(
    ([a], [b]) => Number(b === study.workspace) - Number(a === study.workspace),
  );
  const facts = [
    ['Seed', study.seed],
    ['Events a case', run.events.toLocaleString('en-GB')],
    ['Guardband', run.version],
    ['Started', run.started.replace(/T([\d:]+)[.\d]*Z$/, ' $1 UTC')],
    ['Took', `${significant(run.seconds, 3)}\u00a0s on ${counted(run.threads, 'thread')} of ${run.host}`],
  ];
  return markup`<section id="record"><h2>How to run it again</h2>
<p>Save the files below under their names, and run:</p><pre id="command">${commandOf(result)}</pre>${provisos(study)}
<dl>${facts.map(([term, value]) => markup`<dt>${term}</dt><dd>${value}</dd>`)}</dl>
<h3>Models</h3><ul>${models}</ul>
<h3>Inputs</h3>${aside('An input that is not written here has the default of its model, in the version above.')}
${files.map(([path, text]) => inputFile(path, text, path === study.workspace))}</section>`;
}
