/** A line that holds something. */
export interface Line {
  /** Counted from 1. */
  readonly line: number;
  readonly text: string;
}

const NUMBER = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const DOS_END_OF_FILE = '\x1a';

/** The lines of a pattern file, trimmed, with plain minus signs, and without blank lines and `#` comments. */
export function linesOf(content: string): Line[] {
  return content
    .replaceAll(DOS_END_OF_FILE, '')
    .replace(/[\u2212\u2013]/g, '-')
    .split('\n')
    .map((text, index) => ({ line: index + 1, text: text.trim() }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
}

/** A number with a decimal point or comma. Angles and levels never reach a thousand, so no comma groups digits. */
export function parseNumber(text: string): number | undefined {
  const value = NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

/** The start of a user's text, to show in a message. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}
