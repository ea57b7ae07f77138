/**
 * Guardband's propagation models. They are found through `guardband.json` and chosen by id in a workspace, so there
 * is nothing to import.
 * @packageDocumentation
 */
export {};
