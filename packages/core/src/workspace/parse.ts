import { isAlias, isMap, isScalar, type ParsedNode, type YAMLMap, type YAMLSeq } from 'yaml';
import { InputError } from '../errors.js';
import { decodeText } from '../files/text.js';
import { LIMITS, pastLimit } from '../limits.js';
import { quote } from '../wording.js';
import { problemAt, type Findings } from './findings.js';
import { joinPath, splitPath, type StudyFiles } from './study-files.js';
import { cutAtComma, parseSyntax, TOO_DEEP, type Syntax } from './syntax.js';
import { childrenOf, FORBIDDEN_KEYS, isNull, treeOf, type Origin, type Scalar, type Tree } from './tree.js';

/** One text that is being read. */
interface Source extends Pick<Syntax, 'originOf'> {
  readonly anchors: Map<string, Tree>;
  aliases: number;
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
    const { root, originOf } = parseSyntax(text, origin);
    return this.#node(root, origin, { originOf, anchors: new Map(), aliases: 0 });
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
      if (isScalar(node)) tree = { type: 'scalar', origin, value: node.value as Scalar['value'], text: node.source };
      else tree = isMap(node) ? this.#mapping(node, origin, source) : this.#list(node, origin, source);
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

  /** Refuses a number with a decimal comma, and goes on with what was probably meant. */
  #decimalComma(text: string, origin: Origin, hint: string): Tree {
    const message = `Between brackets a comma separates entries, so it cuts ${quote(text)} in two.`;
    this.#findings.refuse(origin, '', { message, hint });
    return treeOf(text.replace(',', '.'), origin);
  }

  #list({ items: nodes }: YAMLSeq.Parsed, origin: Origin, source: Source): Tree {
    const items: Tree[] = [];
    for (let i = 0; i < nodes.length; i++) {
      const [at, whole] = [source.originOf(nodes[i]!), cutAtComma(nodes[i], nodes[i + 1])];
      // `[1,2,3]` is a list of three, but a unit on the second half alone betrays one number.
      if (whole !== undefined && Number.isNaN(Number(whole.split(',')[1]))) {
        items.push(this.#decimalComma(whole, at, 'Write a decimal point, or for two values a space after the comma.'));
        i++;
      } else items.push(this.#node(nodes[i]!, at, source));
    }
    return { type: 'list', origin, items };
  }

  #mapping({ items: pairs }: YAMLMap.Parsed, origin: Origin, source: Source): Tree {
    const own = new Map<string, Tree>();
    for (let i = 0; i < pairs.length; i++) {
      const { key, value } = pairs[i]!;
      const at = key ? source.originOf(key) : origin;
      const refuse = (message: string, hint: string): undefined => this.#findings.refuse(at, '', { message, hint });
      const name = isScalar(key) ? key.source.trim() : '';
      const whole = pairs[i + 1]?.value === null ? cutAtComma(value, pairs[i + 1]!.key) : undefined;
      if (whole !== undefined) i++;
      const tree =
        whole === undefined
          ? this.#node(value, at, source)
          : this.#decimalComma(whole, at, 'Write a decimal point, and no marks between thousands.');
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
      const [culprit, what] = base === included ? [include!, 'The included file'] : [merged!, 'What "<<" names'];
      const message = `${what} holds no keys, so it cannot be merged with the keys beside it.`;
      const hint = base === included ? '"include" reads YAML or JSON. A data file is named by "file".' : undefined;
      throw new InputError(problemAt(culprit.origin, '', { message, hint }));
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
      if (isNull(included)) throw new InputError({ message: `${quote(tree.text)} is empty.` });
      return included;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        error.problems.map((problem) => (problem.file ? problem : problemAt(tree.origin, '', problem))),
      );
    }
  }
}
