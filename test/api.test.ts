import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { breaksBetween, releasedListings } from '../scripts/api/breaks.js';
import { listings, undocumented } from '../scripts/api/listings.js';

const current = await listings();

test.each(current)('api/%s is current: after a deliberate change, npm run api', (file, text) => {
  expect(text).toBe(readFileSync(new URL(`../api/${file}`, import.meta.url), 'utf8'));
});

test('every export has a doc comment', () => {
  expect(undocumented()).toEqual([]);
});

test.each(releasedListings())('nothing of release %s has gone or narrowed', (_, released) => {
  expect(breaksBetween(released, new Map(current))).toEqual([]);
});

const released = new Map(releasedListings()).get('28b25b5');

function breaksAfter(changes) {
  const changed = new Map(released);
  for (const [file, from, to] of changes) {
    expect(changed.get(file)).toContain(from);
    changed.set(file, changed.get(file).replace(from, to));
  }
  return breaksBetween(released, changed).join('\n');
}

test('the comparison notices every kind of break', () => {
  const changes = [
    ['core.txt', 'export function getKernels', 'function getKernels', 'value getKernels is gone'],
    ['core.txt', '    readonly miterLimit?: number;\n', '', 'Style.miterLimit is gone'],
    ['core.txt', " | 'sierra'", '', 'DitherMethod has lost "sierra"'],
    ['core.txt', 'path: Path | string', 'path: Path', 'path(path) has lost string'],
    [
      'core.txt',
      'clear(value?: number)',
      'clear(value: number)',
      'clear(value) has lost undefined',
    ],
    ['core.txt', 'clone(): Surface', 'clone(deep: boolean): Surface', 'clone(deep) is new'],
    [
      'core.txt',
      'y: number): number;',
      'y: number): number | string;',
      'getPixel() may now be string',
    ],
    [
      'core.txt',
      'has(grapheme: string): boolean;',
      '$& size: number;',
      'size is new, and not optional',
    ],
    ['fonts.txt', 'face?: number', 'face?: 0 | 1', 'face has lost number'],
    ['backends.txt', 'readonly off?: boolean;', '', 'close(options).off is gone'],
    [
      'backends.txt',
      'flush(): Promise<FlushResult>',
      'flush(): Promise<void>',
      'was FlushResult and is void',
    ],
    ['image.txt', 'Promise<Canvas>', 'Canvas', 'openCanvas() was Promise<Canvas>'],
    ['command.txt', '  --raw\n', '', 'oledkit show --raw is gone'],
    ['command.txt', '--look', '--look <name>', 'oledkit render --look is gone'],
  ];
  const found = breaksAfter(changes);
  for (const [, , , message] of changes) expect(found).toContain(message);
});

test('the comparison lets the API grow', () => {
  const found = breaksAfter([
    ['core.txt', "'sierra'", "'sierra' | 'stucki'"],
    ['core.txt', 'text(text: string', 'text(text: string | number'],
    ['core.txt', 'clone(): Surface;', 'clone(deep?: boolean): Surface; blur(): void;'],
    ['fonts.txt', 'face?: number;', '$& weight?: number;'],
    ['backends.txt', 'open?(panel: Panel', 'open?(panel: Panel, hints?: object'],
    ['command.txt', '--scale <factor>', '--scale <times>\n  --new'],
  ]);
  expect(found).toBe('');
});
