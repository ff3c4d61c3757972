// The parts that need no Node, bundled from the build as a user would, and run in Chromium.
import { buildSync } from 'esbuild';
import * as core from 'oledkit/core';
import * as fonts from 'oledkit/fonts';
import * as ui from 'oledkit/ui';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT } from './support/built.js';
import { hasChromium, launchChromium } from './support/chromium.js';

function bundle(contents) {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    // Without the path aliases of tsconfig.json, so that the names lead to the build.
    tsconfigRaw: {},
    bundle: true,
    platform: 'browser',
    globalName: 'bundled',
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}

const SKETCHES = {
  'shapes and dithering': ({ core: { Surface, encode, getKernels } }) => {
    const surface = new Surface(64, 32, { antialias: true });
    surface.circle(20, 15, 14, { fill: 120, stroke: 255 });
    const packed = ['blue-noise', 'sierra'].map((dither) =>
      encode(surface, { format: 'page', dither }),
    );
    return [getKernels(), ...packed.flatMap((bytes) => [...bytes])];
  },
  'a bundled font': ({ core, fonts }) => {
    const surface = new core.Surface(64, 16);
    surface.text('21.5 °C', 0, 0, { font: fonts.fixed6x10 });
    return [...surface.pixels];
  },
  'a BDF font from bytes': async ({ core, fonts }) => {
    const file =
      `STARTFONT 2.1|FONT a|SIZE 2 75 75|FONTBOUNDINGBOX 2 2 0 0|CHARS 1|STARTCHAR A|ENCODING 65
      |DWIDTH 3 0|BBX 2 2 0 0|BITMAP|80|40|ENDCHAR|ENDFONT|`.replace(/\s*\|/g, '\n');
    const surface = new core.Surface(8, 4);
    surface.text('AA', 0, 0, { font: await fonts.loadFont(new TextEncoder().encode(file)) });
    return [...surface.pixels];
  },
  views: ({ core, ui: { column, drawView, icon, meter, qr, row } }) => {
    const surface = new core.Surface(128, 64);
    drawView(surface, row([qr('a'), column([icon('cpu'), meter(0.4, { label: 'Load' })])]));
    return [...surface.pixels];
  },
  'a running screen': async ({ core, ui }) => {
    const surface = new core.Surface(128, 32);
    let frames = 0;
    const flush = async () => (++frames < 3 ? running.redraw() : running.stop());
    const running = ui.run({ surface, flush, close: async () => {} }, () => `Frame ${frames}`);
    await running;
    return [...surface.pixels];
  },
};

describe.skipIf(!hasChromium)('in a browser', () => {
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
    const entries = ['core', 'fonts', 'faces', 'ui'].map(
      (name) => `export * as ${name} from 'oledkit/${name}';`,
    );
    await page.addScriptTag({ content: bundle(entries.join('\n')) });
  });
  afterAll(() => browser?.close());

  test.each(Object.entries(SKETCHES))('%s gives the same bytes as in Node', async (_, sketch) => {
    const inNode = await sketch({ core, fonts, ui });
    expect(new Set(inNode).size).toBeGreaterThan(1);
    expect(await page.evaluate(`(${sketch})(bundled)`)).toEqual(inNode);
  });

  test('a font that needs Node is refused with the remedy', async () => {
    const load = 'bundled.fonts.loadFont(Uint8Array.of(0x1f, 0x8b, 8)).catch(String)';
    expect(await page.evaluate(load)).toMatch(/^OledError: .* Unpack it beforehand/);
  });
});

test('a bundle of one font leaves the others out', () => {
  const code = bundle("export { fixed6x10 } from 'oledkit/fonts';");
  expect(code).toContain('fixed6x10');
  expect(code).not.toContain('sansBold10');
});
