import {
  isAlias,
  isMap,
  isScalar,
  LineCounter,
  parseDocument,
  type ParsedNode,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import { InputError, type Problem } from '../errors.js';
import { decodeText } from '../files/index.js';
import { LIMITS, pastLimit } from '../limits.js';
import { quote } from '../wording.js';
import { problemAt, type Findings } from './findings.js';
import { joinPath, splitPath, type StudyFiles } from './study-files.js';
import { childrenOf, FORBIDDEN_KEYS, type Origin, type Scalar, type Tree } from './tree.js';

const SYNTAX_HINTS: { readonly [code: string]: string } = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_INDENT: 'Indent with spaces, not tabs, and check that every bracket above is closed.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put text that holds ": " in quotes.',
  MULTILINE_IMPLICIT_KEY: 'Every key needs a colon and a space after it.',
};
/** Plain data only. Keys are compared here, since the library takes quadratic time over it. */
const YAML_OPTIONS = { schema: 'core', resolveKnownTags: false, uniqueKeys: false, prettyErrors: false } as const;
const MOST_SYNTAX_ERRORS = 10;
const TOO_DEEP = pastLimit('nesting', 'This is nested too deeply');

/** One text that is being read. */
interface Source {
  readonly originOf: (node: ParsedNode) => Origin;
  readonly anchors: Map<string, Tree>;
  aliases: number;
}

function syntaxProblem({ code, message }: YAMLError): Pick<Problem, 'message' | 'hint'> {
  if (code === 'RESOURCE_EXHAUSTION') return { message: TOO_DEEP };
  if (code === 'MULTIPLE_DOCS') return { message: 'A second YAML document starts here.', hint: 'Remove the "---".' };
  return { message: `This is not valid YAML or JSON: ${message.slice(0, 200)}.`, hint: SYNTAX_HINTS[code] };
}

/** Turns YAML or JSON into a tree, with aliases and includes written out. */
export class Parser {
  readonly #files: StudyFiles;
  readonly #findings: Findings;
  readonly #parsed = new Map<string, Tree>();
  readonly #open: string[] = [];
  readonly #extents = new WeakMap<object, { size: number; depth: number }>();
  #includes = 0;
  #depth = 0;

  constructor(files: StudyFiles, findings: Findings) {
    this.#files = files;
    this.#findings = findings;
  }

  /** `name` is the file's path from the workspace's folder. */
  file(name: string): Tree {
    if (this.#open.includes(name)) {
      throw new InputError({ message: `The includes form a circle: ${[...this.#open, name].join(' → ')}.` });
    }
    if (!this.#parsed.has(name)) {
      const file = this.#files.shown(name);
      const text = decodeText(this.#files.get(name, 'workspaceBytes').bytes, file);
      this.#open.push(name);
      try {
        this.#parsed.set(name, this.text(text, { file, line: 1, folder: splitPath(name).folder }));
      } finally {
        this.#open.pop();
      }
    }
    return this.#parsed.get(name)!;
  }

  /** Lines are counted if `origin` has one. */
  text(text: string, origin: Origin): Tree {
    const lineCounter = new LineCounter();
    const at = (offset: number): Origin =>
      origin.line ? { ...origin, line: lineCounter.linePos(offset).line || 1 } : origin;
    // Text copied from a page may have no-break spaces where YAML needs plain ones.
    const spaced = text.replace(/[\u00a0\u202f]/g, ' ');
    const document = parseDocument(spaced, { ...YAML_OPTIONS, lineCounter });
    const errors = [...document.errors, ...document.warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')];
    if (errors.length > 0) {
      const problems = errors
        .slice(0, MOST_SYNTAX_ERRORS)
        .map((error) => problemAt(at(error.pos[0]), '', syntaxProblem(error)));
      throw new InputError(problems.filter(({ line }, i) => i === 0 || line !== problems[i - 1]!.line));
    }
    return this.#node(document.contents, origin, {
      originOf: (node) => (node.range ? at(node.range[0]) : origin),
      anchors: new Map(),
      aliases: 0,
    });
  }

  #node(node: ParsedNode | null, origin: Origin, source: Source): Tree {
    const stop = (message: string, hint?: string): never => {
      throw new InputError(problemAt(origin, '', { message, hint }));
    };
    if (node === null) return { type: 'scalar', origin, value: null, text: '' };
    if (isAlias(node)) {
      if (++source.aliases > LIMITS.aliases) stop(pastLimit('aliases', 'The file has too many YAML aliases'));
      const target = source.anchors.get(node.source);
      return target ? { ...target, origin } : stop(`No anchor ${quote(node.source)} is complete before this alias.`);
    }
    if (this.#depth > LIMITS.nesting) stop(TOO_DEEP);
    this.#depth++;
    let tree: Tree;
    try {
      if (isScalar(node)) {
        tree = { type: 'scalar', origin, value: node.value as Scalar['value'], text: node.source };
      } else if (isMap(node)) tree = this.#mapping(node, origin, source);
      else
        tree = {
          type: 'list',
          origin,
          items: node.items.map((item) => this.#node(item, source.originOf(item), source)),
        };
    } finally {
      this.#depth--;
    }
    const { size, depth } = this.#extentOf(tree);
    if (depth > LIMITS.nesting) stop(TOO_DEEP);
    if (size > LIMITS.values)
      stop(pastLimit('values', 'With its aliases and includes written out, this has too many values'));
    if (node.anchor) source.anchors.set(node.anchor, tree);
    return tree;
  }

  #extentOf(tree: Tree): { size: number; depth: number } {
    if (tree.type === 'scalar') return { size: 1, depth: 0 };
    const content = tree.type === 'list' ? tree.items : tree.entries;
    let extent = this.#extents.get(content);
    if (extent) return extent;
    extent = { size: 1, depth: 1 };
    for (const [, child] of childrenOf(tree)) {
      const { size, depth } = this.#extentOf(child);
      extent = { size: extent.size + size, depth: Math.max(extent.depth, depth + 1) };
    }
    this.#extents.set(content, extent);
    return extent;
  }

  #mapping(node: YAMLMap.Parsed, origin: Origin, source: Source): Tree {
    const own = new Map<string, Tree>();
    for (const { key, value } of node.items) {
      const at = key ? source.originOf(key) : origin;
      const refuse = (message: string, hint: string): undefined => this.#findings.refuse(at, '', { message, hint });
      const [name, tree] = [isScalar(key) ? key.source.trim() : '', this.#node(value, at, source)];
      if (name === '') refuse('A key must be a name.', 'Look for a stray colon, comma or bracket.');
      else if (FORBIDDEN_KEYS.has(name)) refuse(`${quote(name)} cannot be a key.`, 'Choose another name.');
      else if (own.has(name)) refuse(`The key ${quote(name)} is given twice.`, 'Keep one of them.');
      else own.set(name, tree);
    }
    const [merged, include] = [own.get('<<'), own.get('include')];
    own.delete('<<');
    own.delete('include');
    const included = include && this.#include(include);
    if (included && !merged && own.size === 0 && included.type !== 'mapping') return included;

    // Of several mappings after YAML's `<<`, the first has the last word.
    const bases = [included ?? [], merged?.type === 'list' ? merged.items.toReversed() : (merged ?? [])].flat();
    const inherited = bases.flatMap((base) => {
      if (base.type === 'mapping') return [...base.entries];
      throw new InputError(problemAt(origin, '', { message: 'Only a mapping can be merged with other keys.' }));
    });
    return { type: 'mapping', origin, entries: bases.length > 0 ? new Map([...inherited, ...own]) : own };
  }

  /** A failure here ends the reading, since all that the file would give is then missing too. */
  #include(tree: Tree): Tree {
    try {
      if (tree.type !== 'scalar' || !tree.value)
        throw new InputError({ message: '"include" takes the name of one file.' });
      if (++this.#includes > LIMITS.includes)
        throw new InputError({ message: pastLimit('includes', 'There are too many includes') });
      const included = this.file(joinPath(tree.origin.folder ?? '', tree.text));
      if (included.type === 'scalar' && included.value === null)
        throw new InputError({ message: `${quote(tree.text)} is empty.` });
      return included;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        error.problems.map((problem) => (problem.file ? problem : problemAt(tree.origin, '', problem))),
      );
    }
  }
}
