export { readCsv } from './csv.js';
export { decodeText } from './text.js';
