import { openDisplay, PreviewTransport } from 'oledkit';
import { drawWeather } from '../../examples/scenes/weather.js';
import { launchChromium } from '../../test/support/chromium.js';

/** The preview's page, just after a small change to the picture. */
export async function previewScreenshot(): Promise<Uint8Array> {
  const transport = new PreviewTransport({ port: 0, log: (): void => {} });
  const display = await openDisplay({ panel: 'ssd1309-128x64', transport });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 900, height: 720 } });
    drawWeather(display.surface);
    await display.flush();
    await page.goto(transport.url as string);
    await page.getByText('Live', { exact: true }).waitFor();
    display.surface.circle(120, 4, 2, { fill: 255 });
    const { bytes } = await display.flush();
    await page.locator('#bytes', { hasText: `${bytes}` }).waitFor();
    return await page.screenshot();
  } finally {
    await browser.close();
    await display.close();
  }
}
