// Random screens in JSON, made from the same rules that the reader follows.
import fc from 'fast-check';
import { ITEM_MAKERS, VIEW_MAKERS } from '../../src/catalog.js';
import { fieldsOf, isCodeOnly } from '../../src/json/fields.js';

const words = fc.oneof(fc.string({ unit: 'grapheme', maxLength: 12 }), fc.lorem({ maxCount: 8 }));
const edges = fc.constantFrom(0, -1, 0.5, 1e-9, 1e21, -1e308, 1e308, 5e-324);
const reading = fc.oneof(fc.integer({ min: -50, max: 150 }), edges, fc.constant(null));
const PLAIN = {
  flag: fc.boolean(),
  string: words,
  text: fc.oneof(words, reading),
  reading,
  any: fc.oneof(words, reading),
  icon: fc.constantFrom('bolt', 'wifi', 'battery'),
  color: fc.constantFrom('accent', 'orange', '#123', 0, 200),
  surface: fc.constant({ width: 8, height: 2, format: 'row', data: 'qlU=' }),
};

function numberOf({ type, min, max }) {
  const [least, most] = [Math.max(min, -1e308), Math.min(max, 1e308)];
  const usual = fc.integer({ min: Math.max(1, Math.ceil(least)), max: Math.min(most, 100) });
  const extreme = fc.constantFrom(least, most, ...(type === 'number' ? [least + 1e-9] : []));
  return fc.oneof({ weight: 4, arbitrary: usual }, { weight: 1, arbitrary: extreme });
}

/** Each value follows its own rule. Some screens still break a rule that joins two values. */
export const anyScreen = fc.letrec((tie) => {
  const objectOf = (fields, more = {}) =>
    fc
      .tuple(
        fc.record(Object.fromEntries([...fields].map(([name, { rule }]) => [name, of(rule)]))),
        fc.subarray([...fields.keys()], { maxLength: Math.min(3, fields.size) }),
      )
      .map(([all, chosen]) => {
        const isKept = ([name]) => fields.get(name).isRequired || chosen.includes(name);
        return { ...more, ...Object.fromEntries(Object.entries(all).filter(isKept)) };
      });
  const kinds = (makers) =>
    fc.oneof(...makers.map((maker) => objectOf(fieldsOf(maker), { kind: maker.name })));
  function of(rule) {
    if (rule.type === 'choice') return fc.constantFrom(...rule.choices);
    if (rule.type === 'list') return fc.array(of(rule.of), { maxLength: 3 });
    if (rule.type === 'record') return objectOf(fieldsOf({ arguments: {}, options: rule.fields }));
    if (rule.type === 'either')
      return fc.oneof(...rule.rules.filter((one) => !isCodeOnly(one)).map(of));
    if (rule.type === 'child' || rule.type === 'item') return tie(rule.type);
    return PLAIN[rule.type] ?? numberOf(rule);
  }
  const depth = { maxDepth: 3, depthIdentifier: 'screen' };
  return {
    view: kinds(VIEW_MAKERS),
    child: fc.oneof(depth, words, tie('view'), tie('view'), tie('view'), fc.constant(null)),
    item: fc.oneof(depth, fc.constant(false), kinds(ITEM_MAKERS), kinds(ITEM_MAKERS)),
  };
}).view;

/** A screen with one value, anywhere in it, replaced by any JSON. */
export const damagedScreen = fc
  .tuple(anyScreen, fc.nat(), fc.jsonValue({ maxDepth: 2 }))
  .map(([screen, pick, junk]) => {
    const copy = structuredClone(screen);
    const places = [];
    JSON.stringify(copy, function (key, value) {
      if (key !== '') places.push([this, key]);
      return value;
    });
    const [owner, key] = places[pick % places.length];
    owner[key] = junk;
    return copy;
  });
