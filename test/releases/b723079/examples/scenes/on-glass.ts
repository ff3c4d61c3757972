import { Emulator, openDisplay, type PanelName, type Surface } from 'oledkit';

/** The modules whose own datasheets oledkit follows. */
export const DATASHEET_PANELS: readonly PanelName[] = [
  'ssd1315-64x48',
  'ssd1305-128x32',
  'ssd1309-128x64',
  'ssd1357-128x64',
  'ssd1320-320x132',
];

/** Sends a drawing through the driver, and gives the emulator that took the bytes. */
export async function onGlass(
  panel: PanelName,
  draw: (surface: Surface) => void,
): Promise<Emulator> {
  const emulator = new Emulator(panel);
  const display = await openDisplay({ panel, transport: emulator, dither: 'floyd-steinberg' });
  draw(display.surface);
  await display.flush();
  await display.close();
  return emulator;
}
