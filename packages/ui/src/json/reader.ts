import { OledError, Surface } from '@oledkit/core';
import { invalid, isJsonObject, nearestName, quote } from '@oledkit/core/internal';
import { ITEM_MAKERS, type Maker, VIEW_MAKERS } from '../catalog.js';
import { type Rule, STRING } from '../screen/rules.js';
import type { View } from '../screen/view.js';
import { text } from '../views/text.js';
import { type Fields, fieldsOf, isCodeOnly } from './fields.js';
import { PIXELS, type Pixels, surfaceOf } from './pixels.js';

type JsonObject = Record<string, unknown>;
type OnItem = (report: { key: string | number; value?: unknown }, item: JsonObject) => unknown;

/**
 * Far more than a panel can show. They bound the time and the memory that one screen can take,
 * its hidden pages and menus included. Stored screens must go on opening, so never lower one.
 */
const LIMITS = {
  views: 250,
  'children and items': 1000,
  'list entries': 20_000,
  characters: 20_000,
  pixels: 1_000_000,
} as const;
const MOST_NESTING: number = 32;

function fault(message: string): OledError {
  return new OledError('INVALID_ARGUMENT', message);
}

function adviceFor(word: unknown, names: readonly string[]): string {
  const nearest = typeof word === 'string' ? nearestName(word, names) : undefined;
  return nearest ? `Did you mean "${nearest}"?` : `It can be ${names.join(', ')}.`;
}

/** Runs a view's own check or function, and puts the path in front of an error that lacks it. */
function at<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof OledError) || error.message.startsWith(path)) throw error;
    throw new OledError(error.code, `${path}: ${error.message}`, { cause: error });
  }
}

/** Of a rule that allows several shapes, the one that holds other values and suits this value. */
function shapeFor(rule: Rule, value: unknown): Rule {
  if (rule.type !== 'either') return rule;
  const suits = ({ type }: Rule): boolean =>
    type === 'child' ||
    (Array.isArray(value) ? type === 'list' : type === 'record' && isJsonObject(value));
  const shapes = rule.rules.filter((one: Rule): boolean => !isCodeOnly(one));
  if (shapes.length === 1) return shapeFor(shapes[0], value);
  return shapes.map((one: Rule): Rule => shapeFor(one, value)).find(suits) ?? rule;
}

/** The cells that a table adds, to make every row as long as its longest. */
function gapsIn(rows: readonly unknown[]): number {
  const lengths = rows.filter(Array.isArray).map((row: unknown[]): number => row.length);
  const longest = Math.max(...lengths);
  return lengths.reduce((sum: number, length: number): number => sum + longest - length, 0);
}

/** Reads one screen. It knows no view by name: the makers' rules say what each key may hold. */
export class JsonReader {
  readonly #onItem: OnItem;
  readonly #left: Record<keyof typeof LIMITS, number> = { ...LIMITS };
  #depth: number = 0;

  constructor(onItem: OnItem) {
    this.#onItem = onItem;
  }

  readView(json: unknown): View {
    if (typeof json === 'string' || typeof json === 'number') return text(json);
    // An editor finds the schema by this key.
    const { $schema, ...view } = this.#object('view', json, VIEW_MAKERS);
    if ($schema !== undefined) this.#readPlain('view.$schema', $schema, STRING);
    return this.#make('view', view, VIEW_MAKERS);
  }

  #object(path: string, json: unknown, [example]: readonly Maker<unknown>[]): JsonObject {
    if (isJsonObject(json)) return json;
    throw invalid(path, `an object such as { "kind": "${example.name}", … }`, json);
  }

  #spend(path: string, what: keyof typeof LIMITS, amount: number): void {
    this.#left[what] -= amount;
    if (this.#left[what] >= 0) return;
    const message = `${path} is past the limit of ${LIMITS[what]} ${what} in one screen. Send less.`;
    throw new OledError('TOO_LARGE', message);
  }

  #make<Made>(path: string, json: unknown, makers: readonly Maker<Made>[]): Made {
    const object = this.#object(path, json, makers);
    const { kind, ...given } = object;
    const maker = makers.find(({ name }: Maker<Made>): boolean => name === kind);
    if (!maker) {
      const problem = kind === undefined ? 'is missing' : `cannot be ${quote(kind)}`;
      const names = makers.map(({ name }: Maker<Made>): string => name);
      throw fault(`${path}.kind ${problem}. ${adviceFor(kind, names)}`);
    }
    if (++this.#depth > MOST_NESTING) {
      const message = `${path} is past the limit of ${MOST_NESTING} views inside each other.`;
      throw new OledError('TOO_LARGE', `${message} Use a flatter layout.`);
    }
    const options = this.#readFields(path, given, fieldsOf(maker));
    this.#depth--;

    const key = (options.key ?? options.label) as string | number;
    const report = (value: unknown): unknown =>
      this.#onItem('value' in maker.arguments ? { key, value } : { key }, object);
    const values = Object.entries(maker.arguments).map(([name, rule]): unknown => {
      const value = rule.type === 'callback' ? report : options[name];
      delete options[name];
      return value;
    });
    return at(path, (): Made => maker.make(...([...values, options] as never[])));
  }

  #readFields(path: string, json: JsonObject, fields: Fields): JsonObject {
    const values: JsonObject = {};
    for (const [name, value] of Object.entries(json)) {
      const field = fields.get(name);
      if (!field) {
        throw fault(`${path} has no key ${quote(name)}. ${adviceFor(name, [...fields.keys()])}`);
      }
      // Null counts as absent, except where it stands for a missing reading.
      const isAbsent = value === undefined || (value === null && field.rule.type !== 'reading');
      if (!isAbsent) values[name] = this.#read(`${path}.${name}`, value, field.rule);
    }
    // A chart pads its list to this length.
    if (typeof values.length === 'number') this.#spend(path, 'list entries', values.length);
    for (const [name, { isRequired }] of fields) {
      if (isRequired && !(name in values)) throw fault(`${path}.${name} is missing.`);
    }
    return values;
  }

  #read(path: string, value: unknown, anyShape: Rule): unknown {
    const rule = shapeFor(anyShape, value);
    switch (rule.type) {
      case 'child':
        this.#spend(path, 'children and items', 1);
        if (typeof value !== 'object' || value === null) return this.#readPlain(path, value, rule);
        this.#spend(path, 'views', 1);
        return this.#make(path, value, VIEW_MAKERS);
      case 'item':
        this.#spend(path, 'children and items', 1);
        return value === null || value === false ? value : this.#make(path, value, ITEM_MAKERS);
      case 'list':
        if (!Array.isArray(value)) throw invalid(path, 'an array', value);
        this.#spend(path, 'list entries', value.length);
        if (rule.of.type === 'list') this.#spend(path, 'children and items', gapsIn(value));
        return value.map((one: unknown, index: number) =>
          this.#read(`${path}[${index}]`, one, rule.of),
        );
      case 'record':
        this.#spend(path, 'children and items', 1);
        if (!isJsonObject(value)) throw invalid(path, 'an object', value);
        return this.#readFields(path, value, fieldsOf({ arguments: {}, options: rule.fields }));
      case 'surface':
        return value instanceof Surface ? value : this.#readPixels(path, value);
      default:
        return this.#readPlain(path, value, rule);
    }
  }

  /** A string, a number, a boolean or null. */
  #readPlain(path: string, value: unknown, rule: Rule): unknown {
    if (typeof value === 'string') this.#spend(path, 'characters', value.length);
    if (rule.type === 'choice' && !rule.choices.includes(value as string)) {
      throw fault(
        `${path} cannot be ${quote(value)}. ${adviceFor(value, rule.choices.map(String))}`,
      );
    }
    at(path, (): unknown => rule.check(path, value as never));
    if (value === null || ['string', 'number', 'boolean'].includes(typeof value)) return value;
    throw invalid(path, 'a string, a number, true, false or null', value);
  }

  #readPixels(path: string, json: unknown): Surface {
    if (!isJsonObject(json)) {
      throw invalid(path, 'pixels, as { "width", "height", "format", "data" }', json);
    }
    // The data counts as pixels, not as characters.
    const { data } = json;
    if (typeof data === 'string') this.#left.characters += data.length;
    const pixels = this.#readFields(path, json, fieldsOf(PIXELS)) as unknown as Pixels;
    this.#spend(path, 'pixels', pixels.width * pixels.height);
    return at(path, (): Surface => surfaceOf(pixels));
  }
}
