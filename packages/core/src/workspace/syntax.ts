import { Composer, isScalar, Lexer, LineCounter, Parser, type CST, type ParsedNode, type YAMLError } from 'yaml';
import { InputError, type Problem } from '../errors.js';
import { LIMITS, pastLimit } from '../limits.js';
import type { Complaint } from '../wording.js';
import { problemAt } from './findings.js';
import type { Origin } from './tree.js';

/** A text that is valid YAML or JSON. */
export interface Syntax {
  readonly root: ParsedNode | null;
  readonly originOf: (node: ParsedNode) => Origin;
}

export const TOO_DEEP = pastLimit('nesting', 'This is nested too deeply');

/** Plain data only. The tree's builder compares keys, since the library takes quadratic time over it. */
const YAML_OPTIONS = { schema: 'core', resolveKnownTags: false, uniqueKeys: false } as const;
const MOST_ERRORS = 10;

/** By the library's code: the cause in a user's words, where the library's own say little, and the way to mend it. */
const ADVICE: { readonly [code: string]: { readonly cause?: string; readonly hint: string } } = {
  BAD_INDENT: {
    cause: 'this line is not indented like the keys above it',
    hint: 'Start the keys of one mapping in the same column.',
  },
  BLOCK_AS_IMPLICIT_KEY: {
    cause: 'this line has a value, and a further key inside that value',
    hint: 'Check the indentation of this line and the next, and put text that holds ": " in quotes.',
  },
  MULTILINE_IMPLICIT_KEY: { cause: 'this line has no key', hint: 'Every key needs a colon and a space after it.' },
  BLOCK_IN_FLOW: { cause: 'two entries run together', hint: 'Between brackets, put a comma after each entry.' },
  BAD_DQ_ESCAPE: { hint: 'Between double quotes, write a path with / in place of \\.' },
  TAG_RESOLVE_FAILED: { hint: 'Remove the tag. To read another file, write { include: FILE }.' },
};

/** Lines that spoil all that follows them, so that the library's errors point elsewhere. */
const SPOILERS = [
  { pattern: /^```/m, cause: 'this line is a Markdown fence', hint: 'Remove the lines that start with ```.' },
  { pattern: /^[ \t]*\/[/*]/m, cause: 'this line is a JavaScript comment', hint: 'Start a comment with #.' },
];

function invalid(cause: string, hint?: string): Complaint {
  return { message: `This is not valid YAML or JSON: ${cause}.`, hint };
}

function complaintOf({ code, message }: YAMLError): Complaint {
  if (/^Flow (map|sequence) .*end with a/.test(message))
    return invalid('a bracket is still open here', 'Close it, on this line or one above.');
  const { cause = message.slice(0, 200), hint } = ADVICE[code] ?? {};
  return invalid(cause, hint);
}

/** One slip upsets the lines below it too, so only the first of a run of errors is news. */
function problemsOf(errors: readonly YAMLError[], text: string, at: (offset: number) => Origin): Problem[] {
  const tab = errors.find(({ code }) => code === 'TAB_AS_INDENT');
  if (tab) return [problemAt(at(tab.pos[0]), '', invalid('this line is indented with a tab', 'Indent with spaces.'))];
  const spoiler = SPOILERS.find(({ pattern }) => pattern.test(text));
  if (spoiler) return [problemAt(at(text.search(spoiler.pattern)), '', invalid(spoiler.cause, spoiler.hint))];
  return errors
    .map((error) => problemAt(at(error.pos[0]), '', complaintOf(error)))
    .filter(({ line = 0 }, i, all) => i === 0 || line > (all[i - 1]!.line ?? 0) + 1)
    .slice(0, MOST_ERRORS);
}

/** The library's tokens, fed one by one so that a text of endless brackets is refused at once. */
function* tokensOf(text: string, lines: LineCounter, at: (offset: number) => Origin): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > 2 * LIMITS.nesting)
      throw new InputError(problemAt(at(parser.offset), '', { message: TOO_DEEP }));
  }
  yield* parser.end();
}

/** Parses YAML or JSON, or throws an InputError. Lines are counted if `origin` has one. */
export function parseSyntax(written: string, origin: Origin): Syntax {
  const lines = new LineCounter();
  const at = (offset: number): Origin => (origin.line ? { ...origin, line: lines.linePos(offset).line } : origin);
  // Text copied from a page may have no-break spaces where YAML needs plain ones.
  const text = written.replace(/[\u00a0\u202f]/g, ' ');
  const [document, second] = new Composer(YAML_OPTIONS).compose(tokensOf(text, lines, at), true, text.length);
  const { contents, errors, warnings } = document!;
  const faults = [...errors, ...warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED')];
  if (faults.length > 0) throw new InputError(problemsOf(faults, text, at));
  if (second) {
    const complaint = { message: 'A second YAML document starts here.', hint: 'Remove the "---".' };
    throw new InputError(problemAt(at(second.range[0]), '', complaint));
  }
  return { root: contents, originOf: (node) => (node.range ? at(node.range[0]) : origin) };
}

/** Between brackets YAML cuts `2,5 dB` in two. If these neighbours may be such halves, gives the text of the whole. */
export function cutAtComma(
  left: ParsedNode | null | undefined,
  right: ParsedNode | null | undefined,
): string | undefined {
  if (!isScalar(left) || !isScalar(right) || left.type !== 'PLAIN' || right.type !== 'PLAIN') return undefined;
  const whole = `${left.source},${right.source}`;
  return left.range[1] + 1 === right.range[0] && /^[+\u2212-]?\d+,\d/.test(whole) ? whole : undefined;
}
