const LONGEST_NAME = 80;
const MOST_PLACES = 4;

/** A file's text on one line, so that it can neither end a comment nor drive a terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\uFFFE\uFFFF]+/gu, ' ').trim();
}

/** A file's text in a message. */
export function named(text: string): string {
  const letters = [...oneLine(text)];
  return `"${letters.slice(0, LONGEST_NAME).join('')}${letters.length > LONGEST_NAME ? '…' : ''}"`;
}

/** The parts of a study to which a message applies, such as `link 1, link 2`. */
export function placesText(places: ReadonlySet<string>): string {
  const list = [...places];
  const shown = list.length > MOST_PLACES ? MOST_PLACES - 1 : list.length;
  return list.slice(0, shown).join(', ') + (list.length > shown ? ` and ${list.length - shown} more` : '');
}
