// A settings menu on two buttons. In the preview, use the keys or the page's buttons.
import { type Display, openButtons } from 'oledkit';
import { item, menu, run, type View } from 'oledkit/ui';
import { runExample } from './support.js';

const now = { brightness: 80, wifi: true, units: 'Metric' };
const UNITS = ['Metric', 'Imperial'];

function settings(display: Display): View {
  function dim(brightness: number): Promise<void> {
    now.brightness = brightness;
    return display.setContrast(Math.round(2.55 * brightness));
  }
  const about = [item.info('Node', process.versions.node), item.info('Panel', display.panel.name)];
  const items = [
    item.number('Light', now.brightness, dim, { step: 10, unit: '%', icon: 'sun' }),
    item.toggle('Wi-Fi', now.wifi, (wifi) => (now.wifi = wifi), { icon: 'wifi' }),
    item.choice('Units', now.units, UNITS, (units) => (now.units = units), { icon: 'globe' }),
    item.menu('About', about, { icon: 'info' }),
    item.action('Reset light', () => dim(80), { icon: 'reload' }),
  ];
  return menu(items, { title: 'Settings' });
}

await runExample('ssd1306-128x64', async (display, signal) => {
  const inputs = [await openButtons({ display, pins: { next: 5, select: 6 } })];
  await run(display, () => settings(display), { inputs, signal, close: 'lit' });
});
