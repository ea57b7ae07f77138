export type { Progress } from './conduct.js';
export type { EventRange, Executor, Work } from './executor.js';
export { Pace } from './pace.js';
export { packError, unpackError, type PackedError } from './packed-error.js';
export { simulateRange } from './range.js';
export { CSV_FILES, resultCsv } from './result-csv.js';
export type { Shard } from './shards.js';
