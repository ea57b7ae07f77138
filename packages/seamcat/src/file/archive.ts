import { crc32 } from 'node:zlib';
import { InputError } from '@guardband/core';
import { unzipSync, type UnzipFileInfo } from 'fflate';

/** The two entries of a SEAMCAT file that are read. No other is unpacked. */
export interface Archive {
  readonly scenario: Uint8Array;
  /** Unpacks the results, if there are any. */
  results(): Uint8Array | undefined;
}

const MIB = 2 ** 20;
const MOST_BYTES = { 'scenario.xml': 32 * MIB, 'results.xml': 256 * MIB };
const MOST_ENTRIES = 1000;
const SAVE_AGAIN = 'Save it again from SEAMCAT, or fetch another copy.';

/** Where an entry's header in the zip directory holds its checksum and its name (APPNOTE 4.3.12). */
const HEADER = { signature: 'PK\x01\x02', checksum: 16, name: 46 };

/** fflate tests no checksum, and a damaged file can unpack into well-formed XML with other numbers. */
function isIntact(archive: Uint8Array, name: string, content: Uint8Array): boolean {
  const bytes = Buffer.from(archive.buffer, archive.byteOffset, archive.byteLength);
  const checksum = crc32(content);
  for (let at = bytes.indexOf(HEADER.signature); at >= 0; at = bytes.indexOf(HEADER.signature, at + 1)) {
    const isEntry = bytes.toString('latin1', at + HEADER.name, at + HEADER.name + name.length) === name;
    if (isEntry && bytes.readUInt32LE(at + HEADER.checksum) === checksum) return true;
  }
  return false;
}

function unpack(bytes: Uint8Array, entry: keyof typeof MOST_BYTES, file: string): Uint8Array | undefined {
  const refuse = (message: string, hint?: string): never => {
    throw new InputError({ file, message, hint });
  };
  let [entries, found] = [0, 0];
  // fflate fills a buffer of the stated size and never grows it, so a false size only fails the checksum.
  const filter = ({ name, originalSize }: UnzipFileInfo): boolean => {
    if (++entries > MOST_ENTRIES) refuse(`The archive has more than ${MOST_ENTRIES} entries, which is the limit.`);
    if (name !== entry) return false;
    if (++found > 1) refuse(`The archive holds ${entry} twice.`, SAVE_AGAIN);
    if (originalSize > MOST_BYTES[entry])
      refuse(`${entry} unpacks to more than ${MOST_BYTES[entry] / MIB} MiB, which is the limit.`);
    return true;
  };
  let content: Uint8Array | undefined;
  try {
    content = unzipSync(bytes, { filter })[entry];
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuse('The archive is damaged or cut short.', SAVE_AGAIN);
  }
  if (content && !isIntact(bytes, entry, content)) refuse(`${entry} is damaged: its checksum is wrong.`, SAVE_AGAIN);
  return content;
}

/** Opens a `.sws` or `.swr` file, or a `scenario.xml` that was taken out of one. */
export function openArchive(bytes: Uint8Array, file: string): Archive {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  const isXml = bytes.subarray(0, 64).includes(0x3c) && bytes.length <= MOST_BYTES['scenario.xml'];
  const scenario = isZip ? unpack(bytes, 'scenario.xml', file) : isXml ? bytes : undefined;
  if (scenario) return { scenario, results: () => (isZip ? unpack(bytes, 'results.xml', file) : undefined) };
  const cause = isZip ? 'the archive holds no scenario.xml' : bytes.length > 0 ? 'it is no zip archive' : 'it is empty';
  throw new InputError({
    file,
    message: `This is not a SEAMCAT 5 workspace: ${cause}.`,
    hint: 'Give a .sws or .swr file. If an older SEAMCAT wrote it, open it in SEAMCAT 5.5 and save it again.',
  });
}
