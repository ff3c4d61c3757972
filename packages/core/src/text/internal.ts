export { isIgnorable } from './graphemes.js';
export { LINE_ENDING } from './layout.js';
