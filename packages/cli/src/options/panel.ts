import { definePanel, getPanel, openFramebuffer, type Panel } from '@oledkit/backends';
import { type Command, Option } from 'commander';
import { usageError } from '../support/messages.js';
import { framebufferOf } from './framebuffer.js';
import { choice, parseCommands, parseNumber } from './parsers.js';

/** The flags that say which panel there is, and how it is mounted. */
export interface PanelFlags {
  readonly panel?: string;
  readonly rotation?: 0 | 90 | 180 | 270;
  readonly levels?: 2 | 16;
  readonly columnOffset?: number;
  readonly rowOffset?: number;
  readonly comPins?: number;
  readonly nibbleOrder?: Panel['nibbleOrder'];
  readonly mirrorX?: boolean;
  readonly mirrorY?: boolean;
  readonly pageAddressing?: boolean;
  readonly swapRedBlue?: boolean;
  readonly setup?: number[][];
}

/** The flags that change what the driver sends. */
export const MODULE_FLAGS: readonly (keyof PanelFlags)[] = [
  'columnOffset',
  'rowOffset',
  'comPins',
  'nibbleOrder',
  'mirrorX',
  'mirrorY',
  'pageAddressing',
  'swapRedBlue',
  'setup',
];

/** Adds `--panel` alone. */
export function addPanelNameOption(command: Command): void {
  command
    .optionsGroup('Panel:')
    .addOption(
      new Option('-p, --panel <name>', 'a name or part number; see "oledkit panels"').env(
        'OLEDKIT_PANEL',
      ),
    );
}

/** Adds `--panel`, and the flags for how it is mounted and wired. */
export function addPanelOptions(command: Command): void {
  addPanelNameOption(command);
  command
    .option('--rotation <degrees>', 'turn the picture clockwise: 0, 90, 180 or 270', parseNumber)
    .option('--levels <count>', '2 or 16 (default: the most that the panel has)', parseNumber);
  addModuleOptions(command);
}

/** Adds the flags that stand for `definePanel`'s fields. */
export function addModuleOptions(command: Command): void {
  command
    .optionsGroup('For a module that differs from the listed one:')
    .option('--column-offset <pixels>', 'the first visible RAM column', parseNumber)
    .option('--row-offset <pixels>', 'the first visible RAM row', parseNumber)
    .option('--com-pins <byte>', 'the COM pins setting, such as 0x02 or 0x12', parseNumber)
    .addOption(
      choice('--nibble-order <order>', 'the nibble that holds the left pixel', [
        'high-first',
        'low-first',
        'both',
      ]),
    )
    .option('--mirror-x', 'the glass is wired right to left')
    .option('--mirror-y', 'the glass is wired bottom to top')
    .option('--page-addressing', 'an SH1106 or CH1116 that was sold as an SSD1306 or SSD1309')
    .option('--swap-red-blue', 'colour glass that shows red as blue')
    .option('--setup <bytes>', 'more set-up commands, in hex: "D5 F0, DB 30"', parseCommands);
}

export function panelOf(flags: PanelFlags): Panel {
  if (!flags.panel) {
    throw usageError(
      'Name the panel with --panel, or set OLEDKIT_PANEL. "oledkit panels" lists the names.',
    );
  }
  const listed = getPanel(flags.panel);
  const setup = flags.setup && [...listed.setup, ...flags.setup];
  const swapRedBlue = flags.swapRedBlue && !listed.swapRedBlue;
  if (flags.swapRedBlue && !listed.color) {
    throw usageError(`--swap-red-blue is for colour glass, which ${listed.name} is not.`);
  }
  const overrides = Object.fromEntries(MODULE_FLAGS.map((name) => [name, flags[name]]));
  return definePanel({ extends: listed, ...overrides, swapRedBlue, setup });
}

/** What content must know of the glass that it is drawn on: a panel's, or a framebuffer's. */
export type Target = Panel | Pick<Panel, 'width' | 'height' | 'levels' | 'color'>;

/** The panel that the flags name or, with `--transport fb:…`, the glass of that framebuffer. */
export async function targetOf(
  flags: PanelFlags & { readonly transport?: string },
): Promise<Target> {
  const options = framebufferOf(flags.transport);
  if (!options) return panelOf(flags);
  // With `keep` and no flush, this only looks.
  const framebuffer = await openFramebuffer({ levels: flags.levels, ...options, keep: true });
  await framebuffer.close();
  const { width, height, color } = framebuffer.surface;
  return { width, height, levels: framebuffer.levels, color };
}

/** The size of the picture before it is turned onto the glass. */
export function pictureSize(panel: Target, flags: PanelFlags): { width: number; height: number } {
  const { width, height } = panel;
  const isSideways = flags.rotation === 90 || flags.rotation === 270;
  return isSideways ? { width: height, height: width } : { width, height };
}
