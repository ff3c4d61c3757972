// Writes the JSON Schema that editors use to check and complete a screen in JSON.
import { writeFileSync } from 'node:fs';
import { isMain } from '../../core/scripts/generated-file.js';
import { ITEM_MAKERS, type Maker, VIEW_MAKERS } from '../src/catalog.js';
import { allIcons } from '../src/icons/draw-icon.js';
import { type Fields, fieldsOf, isCodeOnly } from '../src/json/fields.js';
import { PIXELS } from '../src/json/pixels.js';
import type { Rule } from '../src/screen/rules.js';

type Schema = Record<string, unknown>;

const refer = (name: string): Schema => ({ $ref: `#/definitions/${name}` });
const ifFinite = (limit: number): number | undefined =>
  Number.isFinite(limit) ? limit : undefined;

function schemaOf(rule: Rule): Schema {
  switch (rule.type) {
    case 'number':
    case 'integer':
      return { type: rule.type, minimum: ifFinite(rule.min), maximum: ifFinite(rule.max) };
    case 'choice':
      return { enum: rule.choices };
    case 'list':
      return { type: 'array', items: schemaOf(rule.of) };
    case 'record':
      return objectOf(fieldsOf({ arguments: {}, options: rule.fields }));
    case 'either':
      return { anyOf: rule.rules.filter((one: Rule): boolean => !isCodeOnly(one)).map(schemaOf) };
    case 'flag':
      return { type: 'boolean' };
    case 'string':
      return { type: 'string' };
    case 'color':
      return { type: ['string', 'number'] };
    case 'text':
      return { type: ['string', 'number', 'null'] };
    case 'reading':
      return { type: ['number', 'null'] };
    case 'any':
      return { type: ['string', 'number', 'boolean', 'null'] };
    default:
      return refer(rule.type);
  }
}

function objectOf(fields: Fields, more: Schema = {}): Schema {
  const properties = { ...more };
  for (const [name, { rule }] of fields) properties[name] = schemaOf(rule);
  const required = [...fields.keys()].filter((name: string) => fields.get(name)?.isRequired);
  return { type: 'object', properties, required, additionalProperties: false };
}

/** With `if` on the kind, an editor reports the wrong key, and not that no kind matches. */
function kindsOf(makers: readonly Maker<unknown>[], more?: Schema): Schema {
  return {
    type: 'object',
    required: ['kind'],
    properties: { kind: { enum: makers.map(({ name }: Maker<unknown>): string => name) } },
    allOf: makers.map((maker: Maker<unknown>) => ({
      if: { required: ['kind'], properties: { kind: { const: maker.name } } },
      // biome-ignore lint/suspicious/noThenProperty: JSON Schema's own keyword
      then: objectOf(fieldsOf(maker), { kind: true, ...more }),
    })),
  };
}

export function viewSchema(): string {
  const milliseconds = { type: 'number', minimum: 0 };
  const address = { $schema: { type: 'string' } };
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'An oledkit screen',
    anyOf: [{ type: ['string', 'number'] }, refer('view'), refer('timedView')],
    definitions: {
      view: kindsOf(VIEW_MAKERS, address),
      timedView: {
        description: 'For "oledkit serve": a view with its times, in milliseconds. 0 is no limit.',
        type: 'object',
        required: ['view'],
        properties: {
          ...address,
          view: { anyOf: [{ type: ['string', 'number'] }, refer('view')] },
          duration: { description: 'How long it shows at a turn.', ...milliseconds },
          lifetime: { description: 'How long it lasts with no update.', ...milliseconds },
          key: { description: 'A notice replaces one with the same key.', type: 'string' },
        },
        additionalProperties: false,
      },
      child: { anyOf: [{ type: ['string', 'number', 'boolean', 'null'] }, refer('view')] },
      item: { anyOf: [{ enum: [false, null] }, kindsOf(ITEM_MAKERS)] },
      icon: { enum: [...allIcons().keys()] },
      surface: {
        anyOf: [
          { description: 'For the command: a picture file in base64.', type: 'string' },
          objectOf(fieldsOf(PIXELS)),
        ],
      },
    },
  };
  return `${JSON.stringify(schema)}\n`;
}

if (isMain(import.meta.url)) {
  writeFileSync(new URL('../src/json/view.schema.json', import.meta.url), viewSchema());
}
