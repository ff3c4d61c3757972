import { messageOf, quote, textEncodingOf } from '@oledkit/core/internal';
import type { QualifiedTag, Tag } from 'sax';
import { loadXmlLibrary } from '../libraries.js';
import { bufferOf, damaged, notAPicture, unsupported } from './picture.js';

/** An SVG's text, cut around the start tag of its root element. */
export interface SvgDocument {
  readonly before: string;
  readonly tagName: string;
  readonly attributes: Readonly<Record<string, string>>;
  /** From the `>` or `/>` that ends the tag. */
  readonly after: string;
}

/** The parser takes this many characters at a time, and stops once it has seen the root. */
const PIECE_LENGTH: number = 1024;
const DECLARED_ENCODING: RegExp = /^\s*<\?xml[^>]*?\sencoding\s*=\s*["']([^"']*)/;
/** Illustrator names its namespaces so. The parser hands a DOCTYPE over unread. */
const ENTITY: RegExp = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')/g;

/** Decodes an SVG and parses it as far as its root element. */
export async function readSvgRoot(bytes: Uint8Array, name: string): Promise<SvgDocument> {
  // The declaration goes, since the encoding that it names will no longer be true.
  const text = textOf(bytes, name).replace(/^\s*<\?xml\s[^>]*>/, '');
  const parser = (await loadXmlLibrary()).parser(true);
  let root: SvgDocument | undefined;
  let fault: Error | undefined;
  parser.onerror = (error: Error): void => {
    if (!root) fault ??= error;
    parser.resume();
  };
  parser.ondoctype = (doctype: string): void => {
    for (const [, entity, double, single] of doctype.matchAll(ENTITY)) {
      parser.ENTITIES[entity] = double ?? single;
    }
  };
  parser.onopentag = (tag: Tag | QualifiedTag): void => {
    root ??= {
      before: text.slice(0, parser.startTagPosition - 1),
      tagName: tag.name,
      attributes: (tag as Tag).attributes,
      after: text.slice(parser.position - (tag.isSelfClosing ? 2 : 1)),
    };
  };
  for (let start = 0; !root && start < text.length; start += PIECE_LENGTH) {
    parser.write(text.slice(start, start + PIECE_LENGTH));
  }
  if (!root) throw damaged(name, fault ? messageOf(fault) : 'it ends before its first element');
  if (!/(^|:)svg$/.test(root.tagName)) throw notAPicture(name, 'it is HTML or XML, but not SVG');
  return root;
}

/** The document as UTF-8. */
export function writeSvg({ before, tagName, attributes, after }: SvgDocument): Uint8Array {
  const escaped = (value: string): string =>
    value.replace(/[&<"]/g, (character: string): string => `&#${character.charCodeAt(0)};`);
  const pairs = Object.entries(attributes).map(
    ([key, value]: string[]): string => ` ${key}="${escaped(value)}"`,
  );
  return Buffer.from(`${before}<${tagName}${pairs.join('')}${after}`);
}

/** Whether the markup has a text element. */
export function hasText(markup: string): boolean {
  return /<(\w+:)?text[\s>]/.test(markup);
}

function textOf(bytes: Uint8Array, name: string): string {
  const marked = textEncodingOf(bytes);
  const declared = DECLARED_ENCODING.exec(bufferOf(bytes).toString('latin1', 0, 1024))?.[1];
  // An editor that saves UTF-16 as UTF-8, or the reverse, leaves the declaration as it was.
  const encoding = marked === 'utf-8' && declared && !/^utf/i.test(declared) ? declared : marked;
  let text: string;
  try {
    text = new TextDecoder(encoding).decode(bytes);
  } catch (cause) {
    throw unsupported(name, `its encoding ${quote(encoding)} is unknown. Save it as UTF-8`, cause);
  }
  // Stray bytes in a title or a comment do no harm.
  const hasStrayBytes = text.includes('\ufffd') && !bufferOf(bytes).includes('\ufffd');
  if (hasStrayBytes && hasText(text)) {
    throw unsupported(name, 'its text is in an encoding that it does not name. Save it as UTF-8');
  }
  return text;
}
