// For oledkit's own packages, which pin this exact version. None of it is public API.
export { checkSurface } from './check-surface.js';
export { EscapeFilter } from './console/escape-filter.js';
export { StreamDecoder } from './console/stream-decoder.js';
export { checkColor, type Ink, luminanceOf } from './drawing/color.js';
export * from './frame/internal.js';
export * from './index.js';
export { fromBase64 } from './support/base64.js';
export { isWorthRetrying } from './support/bus-faults.js';
export * from './support/checks.js';
export { decodeText, textEncodingOf } from './support/decode-text.js';
export { GUARD_HEADERS, isFromOtherSite, isLoopbackHost } from './support/http-guard.js';
export { lazyLibrary } from './support/lazy-library.js';
export { MEBIBYTE, readSource, type SourceBytes, sourceName } from './support/read-source.js';
export { decodeSrgb, encodeSrgb } from './support/srgb.js';
export {
  checkOrIgnore,
  checkOrWarn,
  editDistance,
  nearestName,
  optionChecker,
  warn,
  warnIgnored,
  warnOnce,
} from './support/warnings.js';
export * from './text/internal.js';
