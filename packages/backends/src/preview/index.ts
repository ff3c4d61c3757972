export type { PreviewTransportOptions } from './options.js';
export { PreviewTransport } from './preview-transport.js';
