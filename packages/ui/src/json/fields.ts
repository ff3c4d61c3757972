// How the rules of views and menu items look in JSON. The reader and the schema both follow this.
import type { Rule, Signature } from '../screen/rules.js';

/** One key of a JSON object. */
export interface Field {
  readonly rule: Rule;
  readonly isRequired: boolean;
}

export type Fields = ReadonlyMap<string, Field>;

/** Senders often leave a missing reading out. It shows as dashes. */
function mayBeMissing(name: string, { type }: Rule): boolean {
  return name === 'value' && (type === 'text' || type === 'reading');
}

/** Whether only a program can give such a value. */
export function isCodeOnly({ type }: Rule): boolean {
  return type === 'callback' || type === 'font';
}

/** The arguments and the options together, without those that only a program can give. */
export function fieldsOf(signature: Omit<Signature, 'name'>): Fields {
  const fields = new Map<string, Field>();
  for (const [name, rule] of Object.entries({ ...signature.arguments, ...signature.options })) {
    const isRequired = name in signature.arguments && !mayBeMissing(name, rule);
    if (!isCodeOnly(rule)) fields.set(name, { rule, isRequired });
  }
  return fields;
}
