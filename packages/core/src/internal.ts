/**
 * What Guardband's own packages share. It is not public: anything here may change in any release.
 * @packageDocumentation
 */
export type { Coupling, VictimPlan } from './engine/plan.js';
export { probeSpread } from './engine/probe-spread.js';
export { harmSide } from './engine/verdict.js';
export { messageOf } from './errors.js';
export { decodeText } from './files/text.js';
export { readOrdinaryFile } from './node/open/read-file.js';
export { mergeShards } from './node/run/merge.js';
export { packStudy, unpackStudy, type PackedStudy } from './node/run/packed-study.js';
export { RESULT_FILE } from './node/run/read-result.js';
export { runShard } from './node/run/run-shard.js';
export { savedRunName } from './node/run/saved-run.js';
export { threadExecutor } from './node/run/threads.js';
export { checkWritable, writeWhole, type WriteOptions } from './node/run/whole-file.js';
export { formsOf, isTuple, type Schema } from './registry/schema.js';
export { splitMetrics, type MetricValue } from './result/metric-parts.js';
export type { Work } from './run/executor.js';
export { Pace } from './run/pace.js';
export { packError, unpackError, type PackedError } from './run/packed-error.js';
export { simulateRange } from './run/range.js';
export { CSV_FILES } from './run/result-csv.js';
export type { Shard } from './run/shards.js';
export { parseQuantity } from './units/quantity.js';
export { counted, suggest } from './wording.js';
export { checkModel } from './workspace/check-model.js';
export { workspaceSchema } from './workspace/editor-schema.js';
