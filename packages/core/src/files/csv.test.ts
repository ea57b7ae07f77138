import { expect, test } from 'vitest';
import { LIMITS } from '../limits.js';
import { readCsv } from './csv.js';
import { decodeText } from './text.js';

const COLUMNS = {
  offset: { names: ['offset', 'frequency offset'], unit: 'MHz' },
  level: { names: ['level'], unit: 'dBc' },
  reference: { names: ['reference bandwidth'], unit: 'MHz', optional: true },
  name: { names: ['name'], optional: true },
};
const read = (content) => readCsv({ name: 'mask.csv', bytes: Buffer.from(content) }, COLUMNS);
const points = (content) => read(content).map(({ cells }) => [cells.offset, cells.level]);

const TEXT = 'Zürich – 30°\nb\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8 with a mark and CRLF', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`)],
  ['CR line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16 LE', utf16(TEXT)],
  ['UTF-16 LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(TEXT).swap16()],
  ['UTF-16 BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['Windows-1252', Buffer.from(TEXT.replace('–', '\x96'), 'latin1')],
])('text in %s is decoded', (_, bytes) => {
  expect(decodeText(bytes)).toBe(TEXT);
});

test.each([
  ['commas', 'offset (kHz),level (dBc)\n12.5,-0.5\n1250,-60\n'],
  ['semicolons and decimal commas', 'Offset [kHz];Level [dB]\n12,5;-0,5\n1250;-60'],
  ['semicolons and points', 'offset (MHz);level\n0.0125;-0.5\n1.250;-60'],
  ['thousands marks', 'offset (kHz);level\n12,5;-0,5\n1.250,0;-60'],
  ['tabs and decimal commas', 'OFFSET_MHZ\tLEVEL\n0,0125\t-0,5\n1,250\t-60'],
  ['quoted decimal commas', '"offset, kHz",level\n"12,5","-0,5"\n1250,-60'],
  ['a header on two lines', '"Offset\n(kHz)",level\n12.5,-0.5\n1250,-60'],
  ['a sep line', 'sep=;\noffset in kHz;level\n12,5;-0,5\n1250;-60'],
  ['a title and empty rows', 'Mask, by offset;;\n;;\nFrequency offset/kHz;level;\n\n12,5;-0,5;\n;;\n1250;-60;\n'],
  ['units in the cells', 'level, offset\n\u22120.5 dBc, 12.5 kHz\n-60 dB, 1.25\u00a0MHz'],
  ['a row of units', 'offset,level\n(kHz),(dBc)\n12.5,-0.5\n1250,-60'],
  ['comments and notes', '# offset kHz,level,Note,# old\n12.5,-0.5,edge,3\n# far out\n1250,-60,2nd,4'],
  ['an index column', ',offset (kHz),level\n0,12.5,-0.5\n1,1250,-60'],
])('a file with %s gives the same points', (_, content) => {
  expect(points(content)).toEqual([
    [0.0125, -0.5],
    [1.25, -60],
  ]);
});

test('rows keep their line, their text and their empty optional cells', () => {
  expect(read('Title\n\nname,offset (MHz),level,reference bandwidth (kHz)\n"#1, north",0,0,30\n\n007,1,-3,')).toEqual([
    { line: 4, cells: { name: '#1, north', offset: 0, level: 0, reference: 0.03 } },
    { line: 6, cells: { name: '007', offset: 1, level: -3, reference: undefined } },
  ]);
});

test('an empty cell between tabs keeps its place', () => {
  expect(read('name\toffset (MHz)\treference bandwidth (MHz)\tlevel\n\t1\t\t-3')[0].cells).toEqual({
    offset: 1,
    level: -3,
  });
});

test.each([
  ['offset,level\n1,0\n2,0', /^mask.csv:2: .*no unit.\n.*"offset \(MHz\)".$/],
  ['offset (m),level\n1,0', /:1: .*unit of length/],
  ['offset (kHz);level\n1.250;0', /:2: .*could be 1.250 or 1250/],
  ['offset (kHz)\tlevel\n1,250\t0', /:2: .*could be 1.250 or 1250/],
  ['offset (kHz),level\n12,5,-0,5', /:2: .*more cells/],
  ['offset (kHz),level,\n12,5,-3', /Column 3 has numbers but no header/],
  ['offset (kHz),level,refrence bandwith (kHz)\n1,0,30', /Did you mean "reference bandwidth"/],
  ['offset (kHz),offset (MHz),level\n1,1,0', /2 columns give the offset/],
  ['offset (kHz),level\n1,\n', /:2: .*empty/],
  ['offset (kHz),level\n1,0\n2,#DIV/0!', /:3: .*not a number/],
  ['offset (kHz),level\n1,0\n"2,0\n3,0', /:3: .*never closed/],
  ['name,offset (kHz),level\na,1,0\nTotal,1,0', /:3: .*summary/],
  ['offset (kHz)\n1', /"level" is missing/],
  ['1,0\n2,-3', /No header/],
  ['offset (kHz),level\n', /no rows/],
  ['', /empty/],
  ['PK\x03\x04\x14\0\0\0 and more of a workbook', /zip archive/],
])('%j is refused', (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test('a file past the limit on rows is refused by its name', () => {
  expect(() => read(`offset (kHz),level\n${'1,0\n'.repeat(LIMITS.csvRows + 1)}`)).toThrow(/"csvRows"/);
});
