import type { Problem } from './errors.js';

/** What is wrong with something, before it is known where that stands. */
export type Complaint = Pick<Problem, 'message' | 'hint'>;

const LONGEST_QUOTE = 60;

/** Such as `1 case` or `20,000 events`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-GB')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A user's text in a message: on one line, short, and with no control characters. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** `a, b or c`. */
export function listOf(words: readonly string[], last = 'or'): string {
  return words.length < 2 ? words.join('') : `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1)}`;
}

/** Edits from one word to another, where swapping two neighbours is one edit. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const changed = above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, changed, swapped ? rows[i - 2]![j - 2]! + 1 : Infinity));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

function bare(word: string): string {
  return word
    .slice(0, LONGEST_QUOTE)
    .toLowerCase()
    .replace(/[\s_.-]/g, '');
}

/** The name that was probably meant, if any is close. */
export function nearest(word: string, names: readonly string[]): string | undefined {
  const typed = bare(word);
  const scored = names.map((name) => {
    const [short, long] = [typed, bare(name)].sort((a, b) => a.length - b.length) as [string, string];
    const score = editDistance(short, long) / Math.max(long.length, 1);
    return { name, score: short.length >= 3 && long.includes(short) ? Math.min(score, 0.4) : score };
  });
  return scored.filter(({ score }) => score <= 0.4).sort((a, b) => a.score - b.score)[0]?.name;
}

/** Whether two names differ by no more than a slip of the keyboard. */
export function isSlipOf(word: string, name: string): boolean {
  return editDistance(bare(word), bare(name)) <= 2;
}

/** A hint for a name that is not one of `names`. */
export function suggest(word: string, names: readonly string[]): string {
  const meant = nearest(word, names);
  if (meant !== undefined) return `Did you mean ${quote(meant)}?`;
  return names.length > 0 ? `Use ${listOf(names)}.` : 'Remove it.';
}

/** A number for a message: short, and free of the noise of binary fractions. */
export function numeral(value: number): string {
  return String(Number(value.toPrecision(7)));
}

/** `3 km`, or `3 to 5 km`. A start that is next to nothing beside the end reads as 0. */
export function spanText(min: number, max: number, unit: string): string {
  const [from, to] = [numeral(Math.abs(min) < 1e-6 * max && max < Infinity ? 0 : min), numeral(max)];
  return `${from === to ? from : `${from} to ${to}`} ${unit}`.trim();
}
