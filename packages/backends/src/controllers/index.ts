export type { Command, Controller, PanelFacts, RamScroll } from './controller.js';
