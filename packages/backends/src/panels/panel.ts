import type { PanelLook } from '@oledkit/core';
import type { Command, Controller } from '../controllers/controller.js';

/** A way to wire a module to its host. */
export type Bus = 'i2c' | 'spi' | '8080' | '6800';

/** One chip's part of the glass. Every chip drives the full height. */
export interface PanelChip {
  /** The part's left edge on the glass, in pixels. */
  readonly x: number;
  /** The part's width, in pixels. */
  readonly width: number;
  /** Set-up for this chip alone, sent after the panel's. */
  readonly setup: readonly Command[];
}

/** A module, as data: its glass, the chips that drive it, and how they are set up. */
export interface Panel {
  /** `<controller>-<width>x<height>`, with a suffix for other glass of the same chip and size. */
  readonly name: string;
  /** The maker's part numbers, short and in full. Each also works as a name. */
  readonly partNumbers: readonly string[];
  readonly controller: Controller;
  /** Of the glass, upright, in pixels. */
  readonly width: number;
  readonly height: number;
  /** The most levels of light that it shows. A 16-level panel also runs at 2. */
  readonly levels: 2 | 16;
  readonly chips: readonly PanelChip[];
  /** The first visible RAM column, upright, in pixels. */
  readonly columnOffset: number;
  /** Page chips: the `DA` argument that matches the glass's COM wiring. Overrides `setup`. */
  readonly comPins?: number;
  /** Gray chips: the nibble that holds the left pixel; `both` where a pixel takes a whole byte. */
  readonly nibbleOrder?: 'high-first' | 'low-first' | 'both';
  /** The glass is wired right to left, so the driver mirrors the picture. Default false. */
  readonly mirrorX?: boolean;
  /** The glass is wired bottom to top, so the driver mirrors the picture. Default false. */
  readonly mirrorY?: boolean;
  /** The maker's set-up for every chip, without display off and on. */
  readonly setup: readonly Command[];
  /** The buses that the module brings out. */
  readonly buses: readonly Bus[];
  /** The fastest SPI clock that it allows, in hertz. */
  readonly maxSpiSpeed: number;
  readonly look: PanelLook;
}
