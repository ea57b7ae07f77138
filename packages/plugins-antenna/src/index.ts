/**
 * Antenna models for Guardband. The engine finds them through `guardband.json`.
 * @packageDocumentation
 */
export {};
