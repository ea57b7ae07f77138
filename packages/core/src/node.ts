/**
 * Files and threads: opens a workspace from disk and runs it on every core.
 * @packageDocumentation
 */
export { discoverPlugins, type PluginOptions } from './node/open/discover.js';
export { openStudy, type OpenStudyOptions } from './node/open/open-study.js';
export type { CheckpointOptions } from './node/run/checkpoint.js';
export { exportEvents, type ExportOptions } from './node/run/export-events.js';
export type { PrecisionOptions } from './node/run/goal.js';
export { readResult } from './node/run/read-result.js';
export { runPlan, runStudy, type Run, type RunOptions } from './node/run/run-study.js';
export type { ComputeOptions } from './node/run/sitting.js';
export { solve } from './node/solve.js';
