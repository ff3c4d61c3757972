// Reads a screen in JSON, for `render`, `show` and `serve`. Making the view is oledkit/ui's work.
import { OledError, Surface } from '@oledkit/core';
import {
  decodeText,
  invalid,
  isJsonObject,
  messageOf,
  nearestName,
  quote,
} from '@oledkit/core/internal';
import { loadAnimation, loadImage } from '@oledkit/image';
import { usageError } from '../support/messages.js';
import type { Medium } from './medium.js';

type JsonObject = Record<string, unknown>;
type Size = { readonly width: number; readonly height: number };

/** A view in JSON, with what `serve` needs to know beside it. */
export interface JsonScreen {
  readonly view: unknown;
  readonly duration?: unknown;
  readonly lifetime?: unknown;
  readonly key?: unknown;
}

/** A picture file inside a screen, and the view that is to show it. */
export interface EmbeddedPicture {
  readonly path: string;
  readonly view: JsonObject;
  readonly bytes: Uint8Array;
}

/** Draws frame after frame and gives each to `show`, until `signal` aborts. */
export type Animate = (
  show: (frame: Surface) => Promise<unknown>,
  signal: AbortSignal,
) => Promise<void>;

const MOVING_KINDS: readonly unknown[] = ['marquee', 'spinner', 'pages', 'notice'];
const MOST_PICTURES: number = 32;
/** In all the picture files of one screen, since a small file can hold a huge picture. */
const MOST_PIXELS: number = 25_000_000;
/** `viewFromJson` refuses anything that is deeper. */
const DEEPEST_SEARCH: number = 128;
/** No screen within the other limits has so many, and parsing millions would stall the service. */
const MOST_VALUES: number = 100_000;
const HEAD_BYTES: number = 4096;
const SCREEN_KEYS: readonly string[] = ['view', 'duration', 'lifetime', 'key', '$schema'];

/** SVG is left out: it is a document that can name other files, and can take any time to draw. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: the signatures are binary
const PICTURE: RegExp = /^(\x89PNG|\xff\xd8\xff|GIF8[79]a.*[\0-\x08]|RIFF.{4}WEBP|BM.*[\0-\x08])/s;
export const PICTURE_FORMATS: string = 'PNG, JPEG, GIF, WebP or BMP';

export function isPictureFile(bytes: Uint8Array): boolean {
  return PICTURE.test(String.fromCharCode(...bytes.subarray(0, 16)));
}

/** By its content. A list of views counts too, so that it gets an error which helps. */
export function isJsonScreen(bytes: Uint8Array): boolean {
  return /^\s*(\[\s*)?\{/.test(decodeText(bytes.subarray(0, HEAD_BYTES)));
}

/** Refuses bytes in a legacy code page, where a guess would turn °C into something else. */
export function strictText(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  const isDamaged = text.includes('\ufffd') && !Buffer.from(bytes).includes('\ufffd');
  if (!isDamaged && !text.includes('\0')) return text;
  throw usageError(
    `This is neither text in UTF-8 nor a ${PICTURE_FORMATS} picture. Convert it to one of those.`,
  );
}

export function parseJson(text: string): unknown {
  // Each value but the outermost follows one of these marks.
  if (text.split(/[,[{]/, MOST_VALUES + 2).length > MOST_VALUES + 1) {
    const message = `The JSON is past the limit of ${MOST_VALUES} values. Send less.`;
    throw new OledError('TOO_LARGE', message);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = messageOf(error).replace(
      /(?: in JSON)? at position (\d+).*/,
      (_: string, position: string) => ` on line ${text.slice(0, +position).split('\n').length}`,
    );
    throw usageError(`The JSON cannot be read: ${reason}.`);
  }
}

/** Throws for a key that is not among `names`. */
export function checkKeys(owner: string, json: JsonObject, names: readonly string[]): void {
  const stray = Object.keys(json).find((key: string): boolean => !names.includes(key));
  if (stray === undefined) return;
  const nearest = nearestName(stray, names);
  const advice = nearest ? `Did you mean "${nearest}"?` : `It can be ${names.join(', ')}.`;
  throw usageError(`${owner} has no key ${quote(stray)}. ${advice}`);
}

/** The JSON is a view, or an object that holds one under `view`. */
export function screenOf(json: unknown): JsonScreen {
  if (Array.isArray(json)) {
    throw usageError('A screen is one view. Put a list in { "kind": "column", "children": […] }.');
  }
  if (!isJsonObject(json)) return { view: json };
  if ('kind' in json && ('lifetime' in json || ('duration' in json && json.kind !== 'notice'))) {
    throw usageError(
      'Times stand beside the view, not in it: { "view": { "kind": … }, "lifetime": 60000 }.',
    );
  }
  if ('kind' in json || !('view' in json)) return { view: json };
  checkKeys('The screen', json, SCREEN_KEYS);
  return json as unknown as JsonScreen;
}

function bytesOf(path: string, value: string | Uint8Array): Uint8Array {
  if (typeof value !== 'string') return value;
  const bytes = Buffer.from(value.replace(/^data:[\w/+.-]*;base64,/, ''), 'base64');
  if (isPictureFile(bytes)) return bytes;
  throw invalid(path, `the bytes of a ${PICTURE_FORMATS} file in base64 (no path or URL)`, value);
}

/**
 * Takes the picture files out of a view's JSON and leaves blank surfaces, so that the rest can be
 * checked at once. `decodePictures` fills them in.
 */
export function takePictures(json: unknown): EmbeddedPicture[] {
  const pictures: EmbeddedPicture[] = [];
  function search(path: string, view: unknown, depth: number): void {
    if (typeof view !== 'object' || view === null || depth > DEEPEST_SEARCH) return;
    const { kind, value } = view as JsonObject;
    if (kind === 'picture' && (typeof value === 'string' || value instanceof Uint8Array)) {
      if (pictures.length === MOST_PICTURES) {
        const message = `${path} is past the limit of ${MOST_PICTURES} pictures in one screen.`;
        throw new OledError('TOO_LARGE', `${message} Send fewer.`);
      }
      const bytes = bytesOf(`${path}.value`, value);
      pictures.push({ path, view: Object.assign(view, { value: new Surface(1, 1) }), bytes });
      return;
    }
    for (const [key, inner] of Object.entries(view)) {
      if (typeof inner !== 'object') continue;
      search(Array.isArray(view) ? `${path}[${key}]` : `${path}.${key}`, inner, depth + 1);
    }
  }
  search('view', json, 0);
  return pictures;
}

/** The size that a picture will have, as far as that can be known before the layout. */
function sizeFor(view: JsonObject, own: Size, panel: Size): Size {
  const width = Math.min(panel.width, Number(view.width ?? Infinity));
  const height = Math.min(panel.height, Number(view.height ?? Infinity));
  const most = view.fit === 'contain' ? Infinity : 1;
  const scale = Math.min(most, width / own.width, height / own.height);
  const exact = view.fit === 'cover' ? [width, height] : [own.width * scale, own.height * scale];
  const [across, down] = exact.map((side: number): number => Math.max(1, Math.round(side)));
  return { width: across, height: down };
}

/** Prepares each picture for the panel, and puts it in its view. The views must have been checked. */
export async function decodePictures(
  pictures: readonly EmbeddedPicture[],
  medium: Required<Medium>,
): Promise<void> {
  const { levels, color } = medium;
  let pixelsLeft = MOST_PIXELS;
  for (const { path, view, bytes } of pictures) {
    try {
      const guarded = { maxPixels: Math.max(1, pixelsLeft), onWarning(): void {} };
      // This reads only the header.
      const own = await loadAnimation(bytes, guarded);
      pixelsLeft -= own.width * own.height;
      const options = { ...guarded, ...sizeFor(view, own, medium), levels, color };
      view.value = await loadImage(bytes, {
        ...options,
        fit: 'cover',
        prepare: 'auto',
        alpha: true,
      });
    } catch (cause) {
      if (!(cause instanceof OledError)) throw cause;
      throw new OledError(cause.code, `${path}.value: ${cause.message}`, { cause });
    }
  }
}

/** It goes by the kind alone, so that whether `show` ends does not depend on the length of a text. */
function canMove(json: unknown): boolean {
  if (typeof json !== 'object' || json === null) return false;
  return MOVING_KINDS.includes((json as JsonObject).kind) || Object.values(json).some(canMove);
}

/** Draws the first frame of a file's screen. `animate` is there if the screen can move. */
export async function drawJsonScreen(
  bytes: Uint8Array,
  medium: Medium,
): Promise<{ surface: Surface; animate?: Animate }> {
  const { width, height, levels, color } = medium;
  if (width === undefined || height === undefined) {
    throw usageError('A screen in JSON needs a size. Give --panel, or --width and --height.');
  }
  const { view: json } = screenOf(parseJson(strictText(bytes)));
  const pictures = takePictures(json);
  // Apart, so that other content never loads the views.
  const { drawView, run, viewFromJson } = await import('@oledkit/ui');
  // This checks the sizes that the pictures are decoded at.
  viewFromJson(json);
  const moves = canMove(json);
  await decodePictures(pictures, { width, height, levels, color });
  const view = viewFromJson(json);
  const surface = new Surface(width, height, { color, antialias: levels > 2 });
  drawView(surface, view, { levels });
  const animate: Animate = (show, signal): Promise<void> => {
    const display = { surface, levels, flush: () => show(surface), close: async () => {} };
    return run(display, view, { signal, interval: Infinity });
  };
  return moves ? { surface, animate } : { surface };
}
