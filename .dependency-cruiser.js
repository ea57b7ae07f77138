// The shape of the house, which `npm run lint` holds it to.
const TEST_CODE = '\\.(test|fixture)\\.ts$';

export default {
  forbidden: [
    { name: 'no-cycle', from: {}, to: { circular: true } },
    {
      name: 'only-through-an-entry',
      comment: 'Import another package by its name, which resolves only to the entries in its package.json.',
      from: { path: '^packages/([^/]+)/' },
      to: { path: '^packages/', pathNot: '^packages/$1/', dependencyTypes: ['local'] },
    },
    {
      name: 'tests-only-through-an-entry',
      from: { path: '^test/' },
      to: { path: '^packages/', dependencyTypes: ['local'] },
    },
    { name: 'no-unknown-entry', from: {}, to: { couldNotResolve: true, path: '^(@guardband/|\\.)' } },
    {
      name: 'plugins-use-the-plugin-api',
      comment: 'Built-in models go through the same door as anyone else.',
      from: { path: '^packages/(plugins-[^/]+)/', pathNot: TEST_CODE },
      to: { pathNot: ['^packages/$1/', '^packages/core/dist/plugin\\.'] },
    },
    {
      name: 'core-stands-alone',
      from: { path: '^packages/core/' },
      to: { path: '^packages/', pathNot: '^packages/core/' },
    },
    {
      name: 'the-engine-needs-no-node',
      from: { path: '^packages/core/src/', pathNot: ['^packages/core/src/(node|testing|internal)', TEST_CODE] },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'the-engine-stays-clear-of-its-node-side',
      from: { path: '^packages/core/src/', pathNot: ['^packages/core/src/(node|testing|internal)', TEST_CODE] },
      to: { path: '^packages/core/src/(node|testing|internal)' },
    },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: '(^|/)(node_modules|dist)/' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
