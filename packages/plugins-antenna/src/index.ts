/**
 * Antenna models for Guardband. The engine finds them through `guardband.json`.
 * @packageDocumentation
 */
export { countBeams } from './fit/count-beams.js';
export type { Cut, Gains } from './fit/cut.js';
export { fitSwitchedBeam, type FitOptions, type SwitchedBeamFit } from './fit/fit.js';
