export { toPng } from './output/png.js';
export type { PreviewOptions } from './output/preview.js';
export { writeWholeFile } from './output/write-whole-file.js';
