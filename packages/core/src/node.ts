/**
 * Files and threads: opens a workspace from disk and runs it on every core.
 * @packageDocumentation
 */
export * from './node/open/index.js';
export * from './node/run/index.js';
export { solve } from './node/solve.js';
