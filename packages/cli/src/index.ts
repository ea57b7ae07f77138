/**
 * Guardband with its standard models, for programs.
 * @packageDocumentation
 */
export { openStudy, STANDARD_PLUGINS, standardRegistry, type OpenOptions } from './standard.js';
