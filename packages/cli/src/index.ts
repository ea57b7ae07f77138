/**
 * Guardband with its standard models, for programs.
 * @packageDocumentation
 */
export * from '@guardband/core';
export { exportEvents, readResult, runPlan, runStudy, solve, type Run, type RunOptions } from '@guardband/core/node';
export { openStudy, standardPlugins, standardRegistry, type OpenOptions } from './standard.js';
