// Writes docs/models.md from the manifests, or with --check fails if it is stale. It needs a build.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeModel } from '../packages/cli/dist/models/describe.js';
import { standardRegistry } from '../packages/cli/dist/standard.js';
import { ROOT } from './packages.js';

const PAGE = join(ROOT, 'docs', 'models.md');

/** In the order in which a workspace meets them. */
const HEADINGS = {
  system: 'Systems',
  transmitter: 'Transmitters',
  receiver: 'Receivers',
  placement: 'Placements',
  antenna: 'Antennas',
  propagation: 'Propagation',
  metric: 'Metrics',
};

const INTRODUCTION = `# Model reference

<!-- Written by "npm run docs:models" from the manifests. Edit those, not this page. -->
<!-- prettier-ignore-start -->

The models that come with Guardband. \`guardband plugins show ID\` prints the same for any model, yours included.

- Write a quantity in any unit of its kind. [Workspaces](workspace.md) has the units and the distributions.
- A dotted name is a key inside another, and \`N\` is any entry of a list. It is required only where that other is given.
- A station also takes the keys that its system lists for it, such as \`transmitter.height\`.
- To try a model on its own, use \`gain\` or \`loss\`. Their \`--help\` has the rest.

\`\`\`sh
guardband gain butler gain=9dBi --partner-azimuth "15 deg, 45 deg" --plot beams.svg
guardband loss extended-hata environment=urban p2109 building=traditional --rx-indoor \\
  --frequency 900MHz --distance "100 m to 20 km" --tx-height 30m --rx-height 1.5m
\`\`\``;

/** Outside code, a manifest's text is not Markdown. */
const escaped = (text) => text.replace(/`[^`]*`|[*<\\]|\b_|_\b/g, (found) => (found.length > 1 ? found : `\\${found}`));
const row = (cells) => `| ${cells.map((cell) => escaped(cell).replaceAll('|', '\\|')).join(' | ')} |`;
const table = (heading, rows) => [heading, heading.map(() => '---'), ...rows].map(row).join('\n');

function parameterRow({ name, takes, required, default: fallback, description }) {
  const need = fallback === undefined ? (required ? 'required' : '') : `\`${fallback}\``;
  return [`\`${name}\``, takes, need, description];
}

const { models } = standardRegistry();
const kinds = [...new Set([...Object.keys(HEADINGS), ...models.map(({ manifest }) => manifest.kind)])]
  .map((kind) => models.filter(({ manifest }) => manifest.kind === kind))
  .filter((entries) => entries.length > 0);

/** An id that several kinds use is told apart by its kind. */
function headingOf({ manifest: { id, kind } }) {
  return models.filter(({ manifest }) => manifest.id === id).length > 1 ? `${id} ${kind}` : id;
}

const linkTo = (entry) => `[\`${entry.manifest.id}\`](#${headingOf(entry).replace(' ', '-').replaceAll('.', '')})`;

function parametersOf(entry, siblings) {
  const text = (one) => JSON.stringify(one.manifest.parameters);
  const first = siblings.find((other) => text(other) === text(entry));
  if (first !== entry) return `It takes the parameters of ${linkTo(first)}.`;
  const { parameters } = describeModel(entry);
  return parameters.length > 0 ? table(['Parameter', 'Takes', 'Default', 'Meaning'], parameters.map(parameterRow)) : '';
}

function section(entry, _, siblings) {
  const { title, source } = entry.manifest;
  const { description, valid, examples } = describeModel(entry);
  return [
    `### ${headingOf(entry)}`,
    `**${escaped(title)}.** ${escaped(description)}`.trim(),
    `Source: ${escaped(source)}.${valid && ` Valid for: ${valid}.`}`,
    parametersOf(entry, siblings),
    examples.length > 0 ? `For example: \`${examples[0]}\`` : '',
  ];
}

const kindHeading = ([{ manifest }]) => HEADINGS[manifest.kind];
const blocks = [
  INTRODUCTION,
  table(
    ['Kind', 'Models'],
    kinds.map((entries) => [kindHeading(entries), entries.map(linkTo).join(', ')]),
  ),
  ...kinds.flatMap((entries) => [`## ${kindHeading(entries)}`, ...entries.flatMap(section)]),
  '<!-- prettier-ignore-end -->',
];
const page = `${blocks.filter(Boolean).join('\n\n')}\n`;

if (!process.argv.includes('--check')) {
  writeFileSync(PAGE, page);
  console.log('The model reference is in docs/models.md.');
} else if (readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n') !== page) {
  console.error('docs/models.md differs from the manifests. "npm run docs:models" writes it again.');
  process.exitCode = 1;
}
