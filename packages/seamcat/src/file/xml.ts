import { InputError } from '@guardband/core';
import { decodeText, messageOf } from '@guardband/core/internal';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { named } from '../words.js';

/** An element as it stands in the file. SEAMCAT keeps all its data in attributes. */
export interface XmlNode {
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly XmlNode[];
  /** Its text or, for an element that was left unparsed, all its content. */
  readonly text: string;
}

interface Source {
  readonly file: string;
  readonly entry: string;
  /** Dotted paths of elements whose content is too bulky to be made into nodes. */
  readonly unparsed?: readonly string[];
}

/** The parser's form of an element: its children under its tag, and its attributes under `:@`. */
type Parsed = { readonly [tag: string]: unknown };

const MOST_LEVELS = 64;
const PREFIX = '@';
const ESCAPES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));

/** XML's own escapes, each one character. Any other reference stays as it is written. */
function unescaped(text: string): string {
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|\w{2,4});/gi, (written, name: string) => {
    if (!name.startsWith('#')) return ESCAPES.get(name) ?? written;
    const code = Number(name.replace('#', '0'));
    return code <= 0x10ffff ? String.fromCodePoint(code) : written;
  });
}

function nodesOf(list: readonly Parsed[]): XmlNode[] {
  return list.flatMap(({ ':@': attributes = {}, ...rest }) => {
    const [tag, content] = Object.entries(rest)[0] ?? [];
    if (tag === undefined || !Array.isArray(content)) return [];
    const pairs = Object.entries(attributes as Record<string, string>);
    return {
      tag,
      attributes: new Map(pairs.map(([name, value]) => [name.slice(PREFIX.length), unescaped(value)])),
      children: nodesOf(content as Parsed[]),
      text: (content as { '#text'?: string }[]).map((part) => part['#text'] ?? '').join(''),
    };
  });
}

/** The root element. A document type is refused, so no entity is ever declared, let alone expanded. */
export function parseXml(bytes: Uint8Array, { file, entry, unparsed = [] }: Source): XmlNode {
  const refuse = (message: string): never => {
    throw new InputError({ file, message: `${entry} ${message}`, hint: 'Save it again from SEAMCAT.' });
  };
  const text = decodeText(bytes, file).trimStart();
  if (/<!(DOCTYPE|ENTITY)/i.test(text)) refuse('declares a document type or an entity, which SEAMCAT never does.');
  const verdict = XMLValidator.validate(text);
  if (verdict !== true) refuse(`is not well-formed XML at line ${verdict.err.line}: ${named(verdict.err.msg)}`);

  let roots: XmlNode[];
  try {
    const parser = new XMLParser({
      preserveOrder: true,
      ignoreAttributes: false,
      attributeNamePrefix: PREFIX,
      ignoreDeclaration: true,
      ignorePiTags: true,
      parseTagValue: false,
      processEntities: false,
      maxNestedTags: MOST_LEVELS,
      stopNodes: [...unparsed],
    });
    roots = nodesOf(parser.parse(text) as Parsed[]);
  } catch (error) {
    const cause = messageOf(error);
    return refuse(
      /nested/i.test(cause)
        ? `nests deeper than the limit of ${MOST_LEVELS} levels.`
        : `cannot be read: ${named(cause)}`,
    );
  }
  return roots.length === 1 ? roots[0]! : refuse('does not have one root element.');
}
