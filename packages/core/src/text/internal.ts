export { isIgnorable, LINE_ENDING } from './graphemes.js';
