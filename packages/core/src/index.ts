/**
 * The engine: from a workspace to a result. It touches no file and starts no thread, so it also runs in a browser.
 * @packageDocumentation
 */
export * from './plugin.js';
export * from './errors.js';
export type * from './study.js';
export * from './result/result.js';
export type * from './engine/plan.js';
export type * from './engine/probe-input.js';
export { createPlan } from './engine/create-plan.js';
export { probeAntenna, probePropagation } from './engine/probe.js';
export { probeSpread } from './engine/probe-spread.js';
export { suggest } from './wording.js';
export { BLOCK_EVENTS } from './columns/program.js';
export { mergeSummary, type Summary } from './tally/summary.js';
export * from './files/index.js';
export * from './registry/index.js';
export * from './workspace/index.js';
export * from './run/index.js';
export { explain, type ExplainOptions } from './explain/explain.js';
export type * from './explain/explanation.js';
export type { FigureChoice } from './solve/figure.js';
export type { Trial } from './solve/search.js';
export type { Question, Solution, Solutions } from './solve/solve.js';
