// The whole-frame kernels, in AssemblyScript. src/frame/kernels.ts describes each one, and
// src/frame/plain/ holds their twins. They keep no data of their own: every address is the caller's.
export { findChanges } from './changes';
export { diffuse } from './diffuse';
export { toLight } from './light';
export { orient } from './orient';
export { packByte, packNibble, packPage, packRgb666, packRow, packWord } from './pack';
export { packRgb565 } from './pack-color';
