export { listPanels, type PanelName } from './catalog.js';
export { definePanel, type PanelOptions } from './define-panel.js';
export { getPanel } from './get-panel.js';
export type {
  BrightnessPreset,
  Bus,
  Panel,
  PanelChip,
  PanelEvidence,
  PanelPower,
  PanelWiring,
} from './panel.js';
