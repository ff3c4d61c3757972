export type { Command, Controller, PanelFacts, RamScroll } from './controller.js';
export type { AreaColorOptions, DimModeOptions } from './setting-arguments.js';
