/**
 * Guardband with its standard models, for programs.
 * @packageDocumentation
 */
export { openStudy, STANDARD_PLUGINS, standardPlugins, standardRegistry, type OpenOptions } from './standard.js';
export { runStudy, solve } from '@guardband/core/node';
