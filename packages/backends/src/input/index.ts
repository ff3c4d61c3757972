export * from './touch/index.js';
