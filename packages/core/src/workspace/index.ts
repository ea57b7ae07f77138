export { LIMITS } from '../limits.js';
export { parseQuantity } from '../units/quantity.js';
export { checkModel, type CheckedModel } from './check-model.js';
export { workspaceSchema } from './editor-schema.js';
export { loadStudy, reloadStudy, type LoadOptions } from './load.js';
export type { ReadFile } from './study-files.js';
