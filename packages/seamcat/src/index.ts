/**
 * Turns SEAMCAT 5 files into Guardband workspaces.
 * @packageDocumentation
 */
export { importSeamcat, type SeamcatImport, type SeamcatOptions } from './import.js';
export type { ImportNote } from './notes.js';
export type { StoredResults, StoredSignal } from './results.js';
export { formatImportNotes } from './workspace/text.js';
