export { openDisplay } from './open-display.js';
