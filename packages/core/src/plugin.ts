/**
 * What plugin authors need: the interface of each kind of model, and a few functions. It loads nothing heavy.
 * @packageDocumentation
 */
export type * from './api/antenna.js';
export type * from './api/column.js';
export type * from './api/data-file.js';
export type * from './api/distribution.js';
export type * from './api/factory.js';
export type * from './api/geometry.js';
export * from './api/manifest.js';
export type * from './api/metric.js';
export type * from './api/placement.js';
export type * from './api/probe.js';
export type * from './api/propagation.js';
export type * from './api/radio.js';
export type * from './api/scene.js';
export type * from './api/spectrum.js';
export type * from './api/system.js';
export { RADIANS_PER_DEGREE, wrapDeg } from './math/angles.js';
export { fromDb, toDb } from './math/decibels.js';
export { inverseNormal, normalCdf } from './math/normal.js';
export { lookUp } from './math/table.js';
export { overlapMHz } from './spectrum/overlap.js';
