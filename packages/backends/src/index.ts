export * from './controllers/index.js';
export * from './display/index.js';
export * from './emulator/index.js';
export * from './input/index.js';
export * from './open/index.js';
export * from './panels/index.js';
export * from './preview/index.js';
export * from './transports/index.js';
