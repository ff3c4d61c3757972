export { isIgnorable } from './graphemes.js';
