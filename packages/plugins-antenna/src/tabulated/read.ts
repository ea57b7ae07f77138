import type { DataFile } from '@guardband/core/plugin';
import type { Cuts, ReaderServices, Sample } from './cuts.js';
import { isMsi, readMsi } from './msi.js';
import { isRadioMobile, readRadioMobile } from './radio-mobile.js';
import { linesOf, type Line } from './text.js';

const PLANES = ['horizontal', 'vertical', 'spherical'] as const;
type Plane = (typeof PLANES)[number];

/** Where a workspace says that a pattern is. */
export type PatternSource = { readonly [P in Plane]?: readonly (readonly [angleDeg: number, levelDb: number])[] } & {
  readonly file?: DataFile;
  readonly gain?: number;
};

/** The cuts that stand in the workspace, or in a file of any format, which is told by its content. */
export function readCuts(source: PatternSource, services: ReaderServices): Cuts {
  const { file } = source;
  const inline = PLANES.find((plane) => source[plane]);
  if (!file) {
    return byPlane((plane) =>
      (source[plane] ?? []).map(([angleDeg, levelDb], index) => ({
        angleDeg,
        levelDb,
        subject: { parameter: `${plane}.${index}` },
      })),
    );
  }
  if (inline)
    services.refuse(`The pattern has both file and ${inline}.`, { parameter: inline, hint: 'Keep one of them.' });
  const lines = linesOf(services.readText(file));
  if (lines.length === 0) services.refuse('The file is empty.', { file });
  if (isMsi(lines)) return readMsi(lines, file, source.gain === undefined, services);
  if (lines.some(({ text }) => /angle/i.test(text))) return readCsv(file, lines, services);
  if (isRadioMobile(lines)) return readRadioMobile(lines, file, services);
  return services.refuse('This is not an antenna pattern in a known format.', {
    file,
    hint:
      'Use an MSI (Planet) file with HORIZONTAL and VERTICAL sections, a Radio Mobile file of one number a line, ' +
      'or a CSV file with the columns angle and horizontal, vertical or spherical.',
  });
}

function readCsv(file: DataFile, lines: readonly Line[], services: ReaderServices): Cuts {
  const rows = services.readCsv(file, {
    angle: { names: ['angle'], unit: 'deg' },
    horizontal: { names: ['horizontal'], unit: 'dB', optional: true },
    vertical: { names: ['vertical'], unit: 'dB', optional: true },
    spherical: { names: ['spherical'], unit: 'dB', optional: true },
  });
  const cuts = byPlane((plane) =>
    rows
      .filter(({ cells }) => cells[plane] !== undefined)
      .map(({ line, cells }) => ({
        angleDeg: Number(cells.angle),
        levelDb: Number(cells[plane]),
        subject: { file, line },
      })),
  );
  const header = lines.findLast(({ line, text }) => line < rows[0]!.line && /angle/i.test(text));
  for (const plane of PLANES.filter((name) => !cuts[name] && header?.text.toLowerCase().includes(name))) {
    services.warn('pattern-one-cut', `The ${plane} column gives no levels, so it adds nothing to the pattern.`, {
      file,
      line: header?.line,
      hint: 'Fill it in, or remove it.',
    });
  }
  return cuts;
}

function byPlane(samplesOf: (plane: Plane) => Sample[]): Cuts {
  const [horizontal, vertical, spherical] = PLANES.map(samplesOf).map((cut) => (cut.length > 0 ? cut : undefined));
  return { horizontal, vertical, spherical };
}
