/**
 * 4G and 5G networks for Guardband. The engine finds the model through `guardband.json`.
 * @packageDocumentation
 */
export {};
