import { OledError } from '@oledkit/core';
import { loadFont } from '@oledkit/fonts';
import fc from 'fast-check';
import { vi } from 'vitest';
import { render } from './text.js';

/** The warnings that an action gives. */
export async function warningsOf(action) {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  try {
    await action();
    return warn.mock.calls.map(([message]) => message);
  } finally {
    warn.mockRestore();
  }
}

const RUNS = Number(process.env.FUZZ_RUNS ?? 200);

/** Fails unless each of the files draws `text` or is refused with an OledError, and both occur. */
async function fuzz(files, text) {
  const seen = new Set();
  const property = fc.asyncProperty(files, async (file) => {
    const font = await loadFont(file).catch((error) => {
      if (!(error instanceof OledError) || /memory/.test(error.message)) throw error;
    });
    seen.add(Boolean(font));
    if (font && !(font.lineHeight > 0)) throw new Error(`A line height of ${font.lineHeight}`);
    if (font) render(text, { font }, { width: 16, height: 16 });
  });
  await warningsOf(() => fc.assert(property, { numRuns: RUNS }));
  if (seen.size < 2) throw new Error('The damage was all of one kind');
}

export function fuzzText(source, words, text) {
  const insert = fc.oneof(fc.string(), fc.constantFrom(...words));
  const edit = fc.tuple(fc.noBias(fc.nat(source.length)), fc.nat(12), insert);
  const apply = (edited, [at, length, added]) =>
    edited.slice(0, at) + added + edited.slice(at + length);
  const edits = fc.array(edit, { minLength: 1, maxLength: 3 });
  return fuzz(
    edits.map((all) => Buffer.from(all.reduce(apply, source))),
    text,
  );
}

export function fuzzBytes(whole, text) {
  const place = fc.noBias(fc.nat(whole.length - 1));
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0x80, 0xff));
  const edits = fc.array(fc.tuple(place, byte), { minLength: 1, maxLength: 6 });
  const damage = ([all, end]) => {
    const file = Buffer.from(whole);
    for (const [at, value] of all) file[at] = value;
    return file.subarray(0, end);
  };
  return fuzz(fc.tuple(edits, fc.option(place, { nil: undefined })).map(damage), text);
}
