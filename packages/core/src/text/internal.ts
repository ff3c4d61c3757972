export { EscapeFilter } from './console/escape-filter.js';
export { StreamDecoder } from './console/stream-decoder.js';
export { isIgnorable } from './graphemes.js';
export { LINE_ENDING } from './layout.js';
