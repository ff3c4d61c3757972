import { OledError } from '@oledkit/core';
import { invalid, messageOf, quote } from '@oledkit/core/internal';
import { PreviewTransport } from '../preview/preview-transport.js';
import { type I2cOptions, I2cTransport } from '../transports/i2c-transport.js';
import { type ParallelOptions, ParallelTransport } from '../transports/parallel-transport.js';
import { type SpiOptions, SpiTransport } from '../transports/spi-transport.js';
import type { Transport } from '../transports/transport.js';

/** One kind of transport string: `kind:target,key=value,...`. */
interface Form {
  /** The option that the part after the colon gives. */
  readonly target: string;
  readonly example: string;
  /** The constructor checks the options, as it must for JavaScript callers anyway. */
  create(options: object): Transport;
}

const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  [
    'i2c',
    {
      target: 'bus',
      example: 'i2c:1,address=0x3c',
      create: (options: object): Transport => new I2cTransport(options as I2cOptions),
    },
  ],
  [
    'spi',
    {
      target: 'device',
      example: 'spi:0.0,dc=25,reset=24',
      create: (options: object): Transport => new SpiTransport(options as SpiOptions),
    },
  ],
  [
    'parallel',
    {
      target: 'bus',
      example: 'parallel:8080,data=5+6+12+13+16+19+20+21,dc=25,wr=23,cs=22,reset=24',
      create: (options: object): Transport => new ParallelTransport(options as ParallelOptions),
    },
  ],
  [
    'preview',
    {
      target: 'port',
      example: 'preview:8080',
      create: (options: object): Transport => new PreviewTransport(options),
    },
  ],
]);

const LONGEST_STRING: number = 1000;

/** Names in a string may be in any letter case. */
const MIXED_CASE_KEYS: ReadonlyMap<string, string> = new Map([
  ['gpiochip', 'gpioChip'],
  ['chunksize', 'chunkSize'],
  ['ignorenak', 'ignoreNak'],
  ['waitforpage', 'waitForPage'],
]);

const HERTZ: Readonly<Record<string, number>> = { hz: 1, khz: 1e3, mhz: 1e6 };

/** What looks like a number or a flag becomes one. The rest stays text, for the constructor to judge. */
function parseItem(text: string): number | boolean | string {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  if (/^(\d+|0x[\da-f]+)$/i.test(text)) return Number(text);
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([km]?hz)$/i.exec(text) ?? [];
  return unit ? Math.round(Number(amount) * HERTZ[unit.toLowerCase()]) : text;
}

function parseValue(kind: string, key: string, text: string): unknown {
  // The two parallel buses have numbers for names.
  if (kind === 'parallel' && key === 'bus') return text;
  // i2cdetect prints "3c" and boards print "78". Read as decimal, that would be another address.
  if (key === 'address' && /^(3[cd]|7[8a])$/i.test(text)) return Number.parseInt(text, 16);
  const items = text.split('+').map((item) => item.trim());
  const values = key === 'device' ? items : items.map(parseItem);
  return values.length === 1 ? values[0] : values;
}

function parseOptions(kind: string, form: Form, fields: string[]): object {
  const options = new Map<string, unknown>();
  for (const [index, field] of fields.entries()) {
    if (field === '') continue;
    const pair = index === 0 && !field.includes('=') ? [form.target, field] : field.split('=');
    const [name, value] = pair.map((part) => part.trim());
    const key = MIXED_CASE_KEYS.get(name.toLowerCase()) ?? name.toLowerCase();
    if (pair.length !== 2 || key === '' || value === '') {
      throw new OledError('INVALID_ARGUMENT', `${quote(field)} is not of the form name=value.`);
    }
    if (options.has(key)) throw new OledError('INVALID_ARGUMENT', `${quote(key)} is given twice.`);
    options.set(key, parseValue(kind, key, value));
  }
  return Object.fromEntries(options);
}

function parseTransport(text: string): Transport {
  if (text.length > LONGEST_STRING) {
    throw invalid('transport', `at most ${LONGEST_STRING} characters long`, text);
  }
  const [, name, rest] = /^([^:,]*):?(.*)$/s.exec(text) as RegExpExecArray;
  const kind = name.trim().toLowerCase();
  const form = FORMS.get(kind);
  if (kind === 'fb') {
    throw new OledError(
      'INVALID_ARGUMENT',
      `${quote(text)} is a framebuffer, which needs no panel. Open it with openFramebuffer({ device: 1 }).`,
    );
  }
  if (!form) {
    const examples = [...FORMS.values()].map(({ example }) => `"${example}"`);
    throw new OledError(
      'INVALID_ARGUMENT',
      `The transport ${quote(text)} does not start with ${[...FORMS.keys()].join(', ')}. ` +
        `Some examples are ${examples.join(', ')}.`,
    );
  }
  try {
    const fields = rest.split(',').map((field) => field.trim());
    return form.create(parseOptions(kind, form, fields));
  } catch (cause) {
    throw new OledError(
      'INVALID_ARGUMENT',
      `In the transport ${quote(text)}: ${messageOf(cause)} A correct example is "${form.example}".`,
      { cause },
    );
  }
}

/** Builds the transport that a string describes, or checks a given one. It opens nothing. */
export function resolveTransport(transport: string | Transport): Transport {
  if (typeof transport === 'string') return parseTransport(transport);
  if (typeof transport?.write === 'function') return transport;
  throw invalid(
    'transport',
    'a string such as "i2c:1" or "preview", or an object with a write method',
    transport,
  );
}
