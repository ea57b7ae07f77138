/**
 * For plugin authors' own tests: the checks of `guardband plugins test`, models on their own, and tests of samples.
 * It works with any test runner.
 * @packageDocumentation
 */
export { loadPlugin, type LoadedPlugin, type Sampling } from './testing/load-plugin.js';
export type { Check, ModelReport, PluginReport } from './testing/report.js';
export { expectLaw, expectShares } from './testing/statistics.js';
export { testPlugin, type TestOptions } from './testing/test-plugin.js';
