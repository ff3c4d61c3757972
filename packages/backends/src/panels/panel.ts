import type { PanelLook } from '@oledkit/core';
import type { Command, Controller } from '../controllers/controller.js';

/** A way to wire a module to its host. */
export type Bus = 'i2c' | 'spi' | '8080' | '6800';

/**
 * How glass is bonded to a chip's segment (SEG) and common (COM) lines. Segments run from left to
 * right and commons from top to bottom; on the SH1107 it is the other way round.
 */
export interface PanelWiring {
  /** Whether the SEG numbers rise or fall across the upright glass. */
  readonly segments: 'rising' | 'falling';
  /** Whether the COM numbers rise or fall across the upright glass. */
  readonly commons: 'rising' | 'falling';
  /** The lowest COM line that the glass uses. Default 0. */
  readonly firstCommon?: number;
  /** Colour glass: which of the chip's outer sub-pixels is red. Default: as the set-up has it. */
  readonly red?: 'A' | 'C';
}

/** One chip's part of the glass. Every chip drives the full height. */
export interface PanelChip {
  /** The part's left edge on the glass, in pixels. */
  readonly x: number;
  /** The part's width, in pixels. */
  readonly width: number;
  /** Set-up for this chip alone, sent after the panel's. */
  readonly setup: readonly Command[];
  /** Read by the emulator alone. Default: whatever wiring the set-up shows upright. */
  readonly wiring?: PanelWiring;
}

/** What a module's datasheet says that its glass draws. The logic supply is left out. */
export interface PanelPower {
  /** The supply that the currents are drawn from, in volts. */
  readonly volts: number;
  /** The contrast setting that they were measured at, from 0 to 255. */
  readonly contrast: number;
  /** Typical currents, in rising order of the share of pixels lit, which runs from 0 to 1. */
  readonly currents: readonly { readonly lit: number; readonly milliamps: number }[];
}

/** Settings for which a module's datasheet states the luminance. */
export interface BrightnessPreset {
  /** In cd/m². */
  readonly luminance: number;
  /** From 0 to 255. */
  readonly contrast: number;
  /** Further commands that it needs. Default none. */
  readonly setup?: readonly Command[];
}

/** What a panel's facts rest on: its own datasheet, another driver's bytes, or our inference. */
export type PanelEvidence = 'datasheet' | 'driver' | 'inference';

/** A module, as data: its glass, the chips that drive it, and how they are set up. */
export interface Panel {
  /** `<controller>-<width>x<height>`, with a suffix for other glass of the same chip and size. */
  readonly name: string;
  /** A few words to recognise it by, such as its diagonal and its maker. */
  readonly description: string;
  /** The part numbers of the module and of boards that carry it. Each also works as a name. */
  readonly partNumbers: readonly string[];
  /** The command set of its chips. */
  readonly controller: Controller;
  /** Of the glass, upright, in pixels. */
  readonly width: number;
  /** Of the glass, upright, in pixels. */
  readonly height: number;
  /** The most levels of light that it shows. A 16-level panel also runs at 2. */
  readonly levels: 2 | 16;
  /** Whether it shows colour. Then 16 levels stand for RGB565, and 2 for eight colours. Default false. */
  readonly color?: boolean;
  /** Colour glass whose red and blue are bonded the other way from its set-up's. Default false. */
  readonly swapRedBlue?: boolean;
  /** Its chips, in the order of their chip selects. */
  readonly chips: readonly PanelChip[];
  /** The first visible RAM column, upright, in pixels of the glass. */
  readonly columnOffset: number;
  /** The RAM row that the top row of the upright glass shows under `setup`. Default 0. */
  readonly rowOffset?: number;
  /** Page chips: the `DA` argument that matches the glass's COM wiring. Overrides `setup`. */
  readonly comPins?: number;
  /** Gray chips: the nibble that holds the left pixel; `both` where a pixel takes a whole byte. */
  readonly nibbleOrder?: 'high-first' | 'low-first' | 'both';
  /** The glass is wired right to left, so the driver mirrors the picture. Default false. */
  readonly mirrorX?: boolean;
  /** The glass is wired bottom to top, so the driver mirrors the picture. Default false. */
  readonly mirrorY?: boolean;
  /** The set-up for every chip, without display off and on. Of two like commands the last holds. */
  readonly setup: readonly Command[];
  /** What feeds the glass: the chip's own charge pump, which `setup` starts, or the board. */
  readonly supply: 'pump' | 'external';
  /** The buses that the module brings out. */
  readonly buses: readonly Bus[];
  /** The fastest SPI clock that it allows, in hertz. */
  readonly maxSpiSpeed: number;
  /** Its colour and pixel size, for previews. */
  readonly look: PanelLook;
  /** Its current draw, where the datasheet gives any. */
  readonly power?: PanelPower;
  /** The datasheet's brightness settings, brightest first, where it gives several. */
  readonly brightnessPresets?: readonly BrightnessPreset[];
  /** What these facts rest on. */
  readonly evidence: readonly PanelEvidence[];
}
