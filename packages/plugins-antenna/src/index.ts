/**
 * Antenna models for Guardband. The engine finds them through `guardband.json`.
 * @packageDocumentation
 */
export { fitSwitchedBeam, type FitOptions, type SwitchedBeamFit } from './fit/fit.js';
