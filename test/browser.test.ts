import * as core from '@oledkit/core';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT } from './support/built.js';
import { hasChromium, launchChromium } from './support/chromium.js';

function sketch({ Surface, encode, getKernels }) {
  const surface = new Surface(64, 32, { antialias: true });
  surface.circle(20, 15, 14, { fill: 120, stroke: 255 });
  const packed = ['blue-noise', 'sierra'].map((dither) => [
    ...encode(surface, { format: 'page', dither }),
  ]);
  return [getKernels(), packed];
}

test.skipIf(!hasChromium)(
  'core bundles for a browser, and gives the same bytes there',
  async () => {
    const { outputFiles } = buildSync({
      absWorkingDir: ROOT,
      entryPoints: ['dist/core/index.js'],
      bundle: true,
      platform: 'browser',
      globalName: 'core',
      write: false,
    });
    const browser = await launchChromium();
    try {
      const page = await browser.newPage();
      await page.addScriptTag({ content: outputFiles[0].text });
      expect(await page.evaluate(`(${sketch})(core)`)).toEqual(sketch(core));
    } finally {
      await browser.close();
    }
  },
);
