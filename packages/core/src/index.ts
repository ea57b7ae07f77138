/**
 * The engine: from a workspace to a result. It touches no file and starts no thread, so it also runs in a browser.
 * @packageDocumentation
 */
export type { Estimate, Json, Statistics } from './api/metric.js';
export type { GainInput, LossInput } from './api/probe.js';
export type { Criteria, Criterion, Mechanism } from './api/radio.js';
export { BLOCK_EVENTS } from './columns/program.js';
export { createPlan } from './engine/create-plan.js';
export type { Outcome, Plan } from './engine/plan.js';
export { probeAntenna, probePropagation, type Probe } from './engine/probe.js';
export {
  formatProblem,
  GuardbandError,
  InputError,
  ModelError,
  type Problem,
  type SourceLocation,
  type Warning,
} from './errors.js';
export { explain, type ExplainOptions } from './explain/explain.js';
export type * from './explain/explanation.js';
export { LIMITS } from './limits.js';
export type { Form } from './models/form.js';
export { Registry } from './registry/registry.js';
export * from './result/result.js';
export type { Progress } from './run/conduct.js';
export type { EventRange, Executor } from './run/executor.js';
export { resultCsv } from './run/result-csv.js';
export type { FigureChoice } from './solve/figure.js';
export type { Trial } from './solve/search.js';
export type { Question, Solution, Solutions } from './solve/solve.js';
export type { Axis, ModelEntry, Overrides, Study, StudyCase, SweepValue } from './study.js';
export { mergeSummary, type Summary } from './tally/summary.js';
export { loadStudy, type LoadOptions } from './workspace/load.js';
export type { ReadFile } from './workspace/study-files.js';
