export type {
  ChipRegisters,
  Command,
  Controller,
  ControllerSettings,
  PanelFacts,
  RamScroll,
} from './controller.js';
export type { AreaColorOptions, DimModeOptions, SettingArguments } from './setting-arguments.js';
