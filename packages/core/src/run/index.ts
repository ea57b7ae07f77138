export type { EventRange, Executor, Work } from './executor.js';
