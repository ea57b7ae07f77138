/** Lays models out for a terminal. */
import type { ModelEntry } from '@guardband/core';
import { KINDS } from '@guardband/core/plugin';
import { formatTable } from '../shell/table.js';
import { STANDARD_PLUGINS } from '../standard.js';
import { describeModel } from './describe.js';
import type { Parameter } from './parameters.js';

/** Text after a label, broken at spaces, with its further lines under its first. */
function hanging(label: string, text: string, width: number): string {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const last = lines.at(-1);
    if (last !== undefined && label.length + last.length + word.length < width) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return label + lines.join(`\n${' '.repeat(label.length)}`);
}

function parameterText(parameter: Parameter, width: number): string[] {
  const { name, takes, required, default: fallback, description } = parameter;
  const need = fallback === undefined ? (required ? '; required' : '') : `; default ${fallback}`;
  const plain = (text: string): string => text.replaceAll('`', '');
  return [
    hanging(`  ${name}: `, plain(takes) + need, width),
    ...(description ? [hanging('      ', plain(description), width)] : []),
  ];
}

/** All that is known of one model. */
export function modelText(entry: ModelEntry, width: number): string {
  const { kind, id, title, source } = entry.manifest;
  const { description, valid, parameters, examples } = describeModel(entry);
  const facts = { Source: source, Package: `${entry.package.name} ${entry.package.version}`, Valid: valid };
  const sections = [
    [`${id} (${kind}): ${title}`],
    description ? [hanging('', description, width)] : [],
    Object.entries(facts).flatMap(([label, text]) => (text ? hanging(label.padEnd(9), text, width) : [])),
    parameters.length > 0
      ? ['Parameters', ...parameters.flatMap((parameter) => parameterText(parameter, width))]
      : ['It has no parameters.'],
    examples.length > 0 ? ['Examples', ...examples.map((example) => hanging('  ', example, width))] : [],
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n');
}

/** A line a model, by kind. Packages are named if some do not come with Guardband. */
export function listText(models: readonly ModelEntry[]): string {
  const standard = ['@guardband/core', ...STANDARD_PLUGINS];
  const foreign = ({ package: { name, version } }: ModelEntry): string =>
    standard.includes(name) ? '' : `${name} ${version}`;
  const rows = KINDS.flatMap((kind) =>
    models
      .filter(({ manifest }) => manifest.kind === kind)
      .map((entry, i) => [i === 0 ? kind : '', entry.manifest.id, entry.manifest.title, foreign(entry)]),
  );
  return formatTable(['Kind', 'Model', 'Title', ...(models.some(foreign) ? ['Plugin'] : [])], rows);
}
