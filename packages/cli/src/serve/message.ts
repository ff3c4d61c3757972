// Reads what senders send. HTTP and MQTT carry the same bodies.
import { stripVTControlCharacters } from 'node:util';
import { checkFlag, checkNumber, invalid, isJsonObject } from '@oledkit/core/internal';
import {
  checkKeys,
  type EmbeddedPicture,
  isJsonScreen,
  isPictureFile,
  type JsonScreen,
  PICTURE_FORMATS,
  parseJson,
  screenOf,
  strictText,
  takePictures,
} from '../input/json-screen.js';
import { withoutTrailingSpaces } from '../input/text.js';
import { LONGEST_TIME } from './limits.js';
import { Refusal } from './refusal.js';

export interface Body {
  readonly bytes: Uint8Array;
  /** Whether the sender says that it is JSON. Otherwise the content tells. */
  readonly isJson?: boolean;
  /** It can give the times and the key, which plain text and pictures have no other place for. */
  readonly query?: URLSearchParams;
}

/** A page or a notice as it was sent. Times are milliseconds. */
export interface Message {
  readonly view: unknown;
  readonly pictures: readonly EmbeddedPicture[];
  readonly duration: number | undefined;
  readonly lifetime: number | undefined;
  readonly key: string | undefined;
}

export interface DisplayChange {
  readonly on?: boolean;
  readonly brightness?: number;
  readonly page?: string;
}

const NAME: RegExp = /^[\p{L}\p{M}\p{N}_.-]{1,64}$/u;

/** For a page's ID or a notice's key. It must be safe in a path, in a topic and in a log. */
export function checkName(noun: string, name: unknown): string {
  if (typeof name === 'string' && NAME.test(name)) return name;
  throw invalid(noun, 'up to 64 letters, digits, dots, dashes or underscores', name);
}

function screenIn({ bytes, isJson }: Body): JsonScreen {
  if (isPictureFile(bytes)) return { view: { kind: 'picture', value: bytes, fit: 'contain' } };
  const text = strictText(bytes).trim();
  if (text === '') throw new Refusal(400, 'The body is empty. Send JSON, text or a picture.');
  if (isJson || isJsonScreen(bytes)) return screenOf(parseJson(text));
  if (/^<(\?xml|svg)\b/.test(text)) {
    throw new Refusal(415, `The service does not draw SVG. Send a ${PICTURE_FORMATS} picture.`);
  }
  // Text often comes from a pipe, with the colour codes of a terminal.
  return { view: withoutTrailingSpaces(stripVTControlCharacters(text)) };
}

function timeOf(name: string, time: unknown): number | undefined {
  if (time === undefined || time === null) return undefined;
  const number = typeof time === 'string' && /^\d+$/.test(time) ? Number(time) : time;
  return checkNumber(`${name}, in milliseconds,`, number as number, 0, LONGEST_TIME);
}

export function readMessage(body: Body): Message {
  const query = Object.fromEntries(body.query ?? []);
  checkKeys('The query', query, ['duration', 'lifetime', 'key']);
  const { view, duration, lifetime, key }: JsonScreen = { ...query, ...screenIn(body) };
  return {
    view,
    pictures: takePictures(view),
    duration: timeOf('duration', duration),
    lifetime: timeOf('lifetime', lifetime),
    key: key === undefined || key === null ? undefined : checkName('key', key),
  };
}

export function readDisplayChange({ bytes }: Body): DisplayChange {
  const json = parseJson(strictText(bytes));
  if (!isJsonObject(json)) throw invalid('The body', 'an object such as { "on": true }', json);
  // `error` is there so that what GET /display gave can be changed and sent back.
  const { error: _, ...change } = json;
  checkKeys('The display', change, ['on', 'brightness', 'page']);
  const { on = null, brightness = null, page = null } = change;
  return {
    on: on === null ? undefined : checkFlag('on', on as boolean),
    brightness:
      brightness === null ? undefined : checkNumber('brightness', brightness as number, 0, 1),
    page: page === null ? undefined : checkName('page', page),
  };
}
