import { InputError } from '../errors.js';

/** Windows-1252 from 0x80 to 0x9F. Some releases of Node decode these bytes as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

/** What Western text hardly has: three accented letters in a row, a rare sign, or UTF-8 that was read byte by byte. */
const NOT_WESTERN = /[À-ÿ]{3}|[\x81\x8d\x8f\x90\x9dƒ†‡ˆ‹›˜¢-¦¨¬¯³¶¸¹]|[ÂÃ][\xa0-¿]/;
const LONGEST_WORD = 30;
const LINE_END = /\r\r\n|\r\n?|\n/g;

/** Without a byte-order mark, UTF-16 shows by the zero in one half of each ASCII character. */
function utf16Encoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 4096);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= head.length / 8) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function strictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function windows1252(bytes: Uint8Array): string {
  return new TextDecoder('latin1').decode(bytes).replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80]!);
}

function decode(bytes: Uint8Array): string | undefined {
  const utf16 = utf16Encoding(bytes);
  if (utf16) return strictly(utf16, bytes);
  const isMarkedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return strictly('utf-8', bytes) ?? (isMarkedUtf8 ? undefined : windows1252(bytes));
}

/** If a text falls back to Windows-1252, the first word that suggests another code page. */
export function garbledWord(bytes: Uint8Array): { word: string; line: number } | undefined {
  if (bytes.includes(0) || strictly('utf-8', bytes) !== undefined) return undefined;
  const text = windows1252(bytes);
  const at = text.search(NOT_WESTERN);
  if (at < 0) return undefined;
  const lines = text.slice(0, at).split(LINE_END);
  const start = /[^\s,;"]*$/.exec(lines.at(-1)!.slice(-LONGEST_WORD))![0];
  return { word: start + /^[^ \t\r\n,;"]*/.exec(text.slice(at, at + LONGEST_WORD))![0], line: lines.length };
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with `\n` line ends. `name` is for the error if it is not text. */
export function decodeText(bytes: Uint8Array, name?: string): string {
  const text = decode(bytes);
  if (text === undefined || text.includes('\0')) {
    const zipped = bytes[0] === 0x50 && bytes[1] === 0x4b;
    throw new InputError({
      file: name,
      message: zipped
        ? 'This is a zip archive, such as an .xlsx workbook, and not text.'
        : 'This is not text, or it is damaged.',
      hint: 'Save it as plain text or CSV, in UTF-8, UTF-16 or Windows-1252.',
    });
  }
  // Old DOS programs end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\ufeff+/, '').replace(LINE_END, '\n');
}
