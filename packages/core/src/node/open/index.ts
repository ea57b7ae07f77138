export { discoverPlugins, type DiscoverOptions } from './discover.js';
export { openStudy, type OpenStudyOptions } from './open-study.js';
