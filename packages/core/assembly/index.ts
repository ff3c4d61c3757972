// The whole-frame kernels, in AssemblyScript. src/frame/kernels.ts describes each one, and
// src/frame/plain/ holds their twins. The files of src/frame/portable/ are compiled as if they were
// here. No kernel keeps data in memory of its own: every address is the caller's.
export { findChanges } from './changes';
export { diffuse } from './diffuse';
export { gatherRows } from './gather';
export { toLight } from './light';
export { hashLines, likeliestDistance } from './lines';
export { orient } from './orient';
export { packByte, packNibble, packPage, packRgb666, packRow, packWord } from './pack';
export { evenOutDarkGrays, packRgb565 } from './pack-color';
export { planWindows } from './windows';
