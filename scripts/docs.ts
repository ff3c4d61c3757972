// Makes the pictures under docs/images and the table in docs/panels.md: npm run docs
// One is a screenshot, so it needs Chromium.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { dither, toPng } from 'oledkit';
import { testPattern } from '../packages/cli/src/input/test-pattern.js';
import { ROOT } from './build/packages.js';
import { colorGallery } from './docs/color.js';
import { panelCollage, withPanelTable } from './docs/panels.js';
import { prepareGallery } from './docs/prepare.js';
import { previewScreenshot } from './docs/preview.js';
import { writeScreenGallery } from './docs/screens.js';
import { shapeGallery } from './docs/shapes.js';
import { fontGallery, layoutGallery, outlineGallery } from './docs/text.js';

const pathOf = (name: string): string => join(ROOT, 'docs/images', `${name}.png`);

const galleries = {
  shapes: shapeGallery(),
  layout: layoutGallery(),
  colour: colorGallery(),
  'bundled-fonts': fontGallery(),
  'outline-fonts': await outlineGallery(),
  prepare: await prepareGallery(),
  'test-pattern': dither(testPattern(128, 64), { levels: 2, method: 'bayer' }),
};
for (const [name, surface] of Object.entries(galleries))
  writeFileSync(pathOf(name), await toPng(surface, { scale: 3 }));
writeFileSync(pathOf('panels'), await panelCollage());
await writeScreenGallery();
writeFileSync(pathOf('preview'), await previewScreenshot());
execFileSync(
  process.execPath,
  ['--import', 'tsx', 'examples/dithers.ts', '--png', pathOf('dithers')],
  { cwd: ROOT },
);

const page: string = join(ROOT, 'docs/panels.md');
writeFileSync(page, withPanelTable(readFileSync(page, 'utf8')));
