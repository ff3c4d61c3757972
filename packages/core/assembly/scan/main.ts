// What the scan converter exports as WebAssembly.
export { groundsOf, mixQuads } from './cells';
export { commandsOf, edgesOf, newConverter, scan, scanNextBand, spansOf } from './index';
