export * from './switches/index.js';
export * from './touch/index.js';
