import { readFileSync } from 'node:fs';
import type { Kind } from '@guardband/core/plugin';
import { exampleText } from './example.js';
import { testText } from './test-file.js';

const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

function template(kind: Kind, name: string, id: string): string {
  return readFileSync(new URL(`../../templates/${kind}/${name}`, import.meta.url), 'utf8').replaceAll('MODEL-ID', id);
}

/** The model imports only types, so the package depends on nothing and runs beside any install of Guardband. */
function packageJson(name: string, kind: Kind, id: string): object {
  return {
    name,
    version: '0.1.0',
    description: `The ${kind} model ${id} for Guardband`,
    keywords: ['guardband-plugin'],
    type: 'module',
    guardband: './guardband.json',
    scripts: { test: 'vitest run', typecheck: 'tsc' },
    devDependencies: { typescript: '^5.9.0', vitest: '^4.1.0' },
  };
}

const TSCONFIG = {
  compilerOptions: { module: 'NodeNext', strict: true, checkJs: true, noEmit: true, skipLibCheck: true, types: [] },
  exclude: ['**/*.test.js', 'node_modules'],
};

function readme(name: string, kind: Kind, id: string): string {
  return `# ${name}

The ${kind} model \`${id}\` for Guardband. \`model.js\` holds its formulas, and \`guardband.json\` its parameters, their
units and bounds, and its source. Guardband's \`docs/plugins.md\` describes both.

## Try it

In this folder, with nothing to build. If Guardband is installed in a folder above, write \`npx guardband\`.

\`\`\`sh
guardband plugins test .
guardband run example.yaml --plugin .
\`\`\`

## Develop it

When you change the model, change what describes it too: \`valid\`, \`examples\` and \`reference\` in \`guardband.json\`,
its parameters in \`example.yaml\`, and the expected values in \`model.test.js\`.

The types and \`model.test.js\` need Guardband installed here or in a folder above. In place of \`GUARDBAND\`, give the git
URL or the tarball from which you installed it.

\`\`\`console
npm install --save-dev GUARDBAND
npm test
npm run typecheck
\`\`\`

## Share it

Choose a licence, then run \`npm publish\` or \`npm pack\`. Others install the package beside their workspace, and name it
there:

\`\`\`yaml
plugins: [${name}]
\`\`\`
`;
}

/** The files of a new plugin with one model, by name. */
export function packageFiles(kind: Kind, id: string): Record<string, string> {
  const name = `guardband-plugin-${id}`;
  return {
    'model.js': template(kind, 'model.js', id),
    'guardband.json': template(kind, 'guardband.json', id),
    'model.test.js': testText(kind, id),
    'example.yaml': exampleText(kind, id),
    'README.md': readme(name, kind, id),
    'package.json': json(packageJson(name, kind, id)),
    'tsconfig.json': json(TSCONFIG),
    '.gitignore': 'node_modules/\nresults/\n*.tgz\n',
  };
}
