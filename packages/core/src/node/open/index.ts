export { discoverPlugins, type DiscoverOptions } from './discover.js';
export { openStudy, type OpenStudyOptions, type PluginOptions } from './open-study.js';
export { readOrdinaryFile } from './read-file.js';
