import { checkChoice } from '@oledkit/core/internal';
import { contrastCommands, unsupported } from '../controllers/commands.js';
import type { Command, Controller } from '../controllers/controller.js';
import type {
  AreaColorOptions,
  DimModeOptions,
  SettingArguments,
} from '../controllers/setting-arguments.js';
import { listPanels } from './catalog.js';
import type { BrightnessPreset, Panel } from './panel.js';

/** The chip that a setting is applied to. */
export interface ChipContext {
  readonly panel: Panel;
  /** The controller's `emulateAs`, or else its name. */
  readonly name: string;
  /** The command in force for the register that an opcode writes. */
  register(opcode: number): Command | undefined;
  /** The same, as the panel's set-up has it. */
  original(opcode: number): Command | undefined;
}

/** Something that only some chips can do, for `Display.apply`. */
export interface ChipSetting {
  /** They are sent to every chip, and again after a fault. Throws `UNSUPPORTED` on another chip. */
  commands(chip: ChipContext): readonly Command[];
  /** The display is switched off while they are sent. Default false. */
  readonly asleep?: boolean;
  /**
   * It relies on where the picture lies in RAM, so it ends `autoScroll`. Default false.
   * @internal
   */
  readonly endsAutoScroll?: boolean;
}

/** What only some chips can do. Each makes a setting for `Display.apply`. */
export interface ChipSettings {
  /**
   * Rising pulse widths for levels 1 to 15, in clocks, on the gray chips but the SH1122. The SSD1333,
   * SSD1351 and SSD1357 also take all 63, and the SSD1331 takes 32. `'default'` selects the chip's
   * built-in table, in place of the one with equal steps that the display loads.
   */
  grayTable(widths: readonly number[] | 'default'): ChipSetting;
  /** SSD1322 and colour chips: scales the drive current, 1 to 16 sixteenths. SSD1325: 4, 8 or 16. */
  masterCurrent(sixteenths: number): ChipSetting;
  /** One of a panel's `brightnessPresets`, in cd/m²: 110, 90 or 10 on the 320x132 module. */
  brightnessPreset(luminance: number): ChipSetting;
  /** SSD1305: a second, dimmer set of drive levels. False ends it. */
  dimMode(options: DimModeOptions | false): ChipSetting;
  /** SSD1305, SSD1331: the chip's low-power mode. */
  lowPower(on: boolean): ChipSetting;
  /** SSD1305: drives its top two pages as colour banks. False ends it. */
  areaColors(options: AreaColorOptions | false): ChipSetting;
  /** SSD1315, SSD1316, SSD1362. Only the SSD1316 fades in. A step is 8 to 128 frames; default 8. */
  fade(mode: 'out' | 'in' | 'blink' | 'off', framesPerStep?: number): ChipSetting;
  /**
   * SSD1306: 7.5 V. SSD1312: 7.5, 8, 9 or 10. SSD1315: 7.5, 8.5 or 9. SSD1316: 7.5 or 9. SH1106 and
   * CH1116: 6.4, 7.4, 8 or 9. CH1115: 7.4, 8, 9 or 10.
   */
  chargePump(volts: number | 'off'): ChipSetting;
  /**
   * Where IREF comes from, on the SSD1306, SSD1315, SSD1312, SSD1316, SSD1320, SSD1362 and SSD1363.
   * The first two take `microamps`.
   */
  currentReference(source: 'internal' | 'external', microamps?: 19 | 30): ChipSetting;
}

/** Makes the settings that a controller's member of this name carries out. `feature` follows "has no". */
function fromController<Name extends keyof SettingArguments>(
  name: Name,
  feature: string,
  flags?: Omit<ChipSetting, 'commands'>,
): (...values: SettingArguments[Name]) => ChipSetting {
  return (...values: SettingArguments[Name]): ChipSetting => ({
    ...flags,
    commands(chip: ChipContext): readonly Command[] {
      const owners = [
        ...new Set(listPanels().map(({ controller }): Controller => controller)),
      ].filter(({ settings }: Controller): boolean => settings?.[name] !== undefined);
      const builtIn = owners.find((owner: Controller): boolean => owner.name === chip.name);
      const carryOut = chip.panel.controller.settings?.[name] ?? builtIn?.settings?.[name];
      if (carryOut) return carryOut(chip, ...values);
      const names = owners.map((owner: Controller): string => owner.name.toUpperCase()).sort();
      throw unsupported(chip.panel, `has no ${feature}. These have: ${names.join(', ')}.`);
    },
  });
}

function brightnessPreset(luminance: number): ChipSetting {
  return {
    commands({ panel }: ChipContext): Command[] {
      const { brightnessPresets: presets, controller } = panel;
      if (!presets || !controller.contrast)
        throw unsupported(panel, 'has no brightness presets on this panel. Use setContrast.');
      const choices = presets.map((preset: BrightnessPreset): number => preset.luminance);
      const { contrast, setup = [] } =
        presets[choices.indexOf(checkChoice('luminance', luminance, choices))];
      return [...contrastCommands(panel, contrast), ...setup];
    },
  };
}

/** Settings that only some chips have: `display.apply(chipSettings.fade('blink'))`. */
export const chipSettings: ChipSettings = {
  grayTable: fromController('grayTable', 'gray table'),
  masterCurrent: fromController('masterCurrent', 'master current'),
  brightnessPreset,
  dimMode: fromController('dimMode', 'dim mode'),
  lowPower: fromController('lowPower', 'low-power mode'),
  areaColors: fromController('areaColors', 'area colours', { endsAutoScroll: true }),
  fade: fromController('fade', 'fade or blink'),
  chargePump: fromController('chargePump', 'charge pump', { asleep: true }),
  currentReference: fromController('currentReference', 'choice of current reference', {
    asleep: true,
  }),
};
