/**
 * Runs a study on many machines, through Redis.
 * @packageDocumentation
 */
export type { ClusterOptions } from './connection.js';
export { clusterExecutor, type CoordinatorOptions } from './coordinator.js';
export { serveCluster, type WorkerOptions } from './worker.js';
