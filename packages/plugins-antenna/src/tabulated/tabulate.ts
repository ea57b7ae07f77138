import { lookUp, type Table } from '@guardband/core/plugin';
import type { Cuts, ReaderServices, Reporter } from './cuts.js';
import { readCuts, type PatternSource } from './read.js';
import { singleCut, summedCuts, withBackHalf, type Surface } from './surface.js';
import { arcTable, highestDb, join, mirror, slice, turnTable } from './tables.js';

/** The parameters of a tabulated pattern. */
export interface PatternInput extends PatternSource {
  readonly clockwise?: boolean;
  readonly symmetric: boolean;
}

/** A tabulated pattern, ready to be read. */
export interface Tabulated {
  /** The gain to which the levels are relative. */
  readonly gainDbi: number;
  readonly peakGainDbi: number;
  readonly levels: Levels;
}

/** Levels by azimuth and elevation, or by the angle from the boresight. */
type Levels = Surface | { readonly peakDb: number; readonly spherical: Table };

const FLAT: Table = { x: [-180, 180], y: [0, 0] };
/** A pattern that stays this far below its stated gain is probably not relative to it. */
const SHORTFALL_DB = 1;
/** Measured cuts differ by less than this where they cross behind the antenna. */
const DISAGREEMENT_DB = 10;

/** Reads and checks a pattern from a workspace or a file. */
export function tabulate(input: PatternInput, services: ReaderServices): Tabulated {
  const { file } = input;
  const cuts = readCuts(input, services);
  const levels = levelsOf(cuts, input, services);
  const gainDbi =
    input.gain ??
    cuts.gainDbi ??
    services.refuse(file ? `${file.name} states no peak gain.` : 'The pattern has no peak gain.', {
      hint: 'Give it beside the pattern, as in gain: 15 dBi.',
    });
  if (levels.peakDb < -SHORTFALL_DB) {
    services.warn('pattern-below-gain', `The pattern peaks ${(-levels.peakDb).toFixed(1)} dB below its stated gain.`, {
      file,
      hint: 'Levels are relative to the stated gain, so the highest is usually 0 dB.',
    });
  }
  return { gainDbi, peakGainDbi: gainDbi + levels.peakDb, levels };
}

function levelsOf(cuts: Cuts, input: PatternInput, report: Reporter): Levels {
  const horizontal = horizontalTable(cuts, input, report);
  const { front, back } = verticalTables(cuts, report);
  if (cuts.spherical) {
    if (horizontal ?? front) {
      report.refuse('A spherical pattern cannot have a horizontal or vertical one beside it.', {
        file: input.file,
        hint: 'Keep one kind.',
      });
    }
    const spherical = arcTable('spherical', cuts.spherical, [0, 180], report);
    return { peakDb: highestDb(spherical), spherical };
  }
  if (!front) {
    if (horizontal) return singleCut('azimuthDeg', horizontal);
    return report.refuse('The pattern has no levels.', {
      file: input.file,
      hint: input.file
        ? 'Beside angle, a CSV file needs a column named horizontal, vertical or spherical.'
        : 'Give file, horizontal, vertical or spherical.',
    });
  }
  const surface = horizontal ? summedCuts(horizontal, front, cuts.crossing ?? false) : singleCut('elevationDeg', front);
  if (!back) return surface;
  return withBackHalf(surface, horizontal ?? FLAT, horizontal ? meeting(horizontal, back, input, report) : back);
}

/**
 * The back half of a vertical cut, moved just so far that it meets the horizontal cut straight behind, at the horizon
 * or in its own lobe. Many files fill that half with zeros, a floor or a copy of the front.
 */
function meeting(horizontal: Table, back: Table, { file }: PatternInput, report: Reporter): Table {
  const behindDb = lookUp(horizontal, 180);
  const shiftDb = behindDb - Math.min(Math.max(behindDb, lookUp(back, 0)), highestDb(back));
  if (Math.abs(shiftDb) > DISAGREEMENT_DB) {
    report.warn(
      'pattern-cuts-disagree',
      `The two cuts differ by ${Math.abs(shiftDb).toFixed(1)} dB straight behind, so the horizontal one sets the level there.`,
      { file, hint: 'Check the back half of the vertical cut, which may be only a filler.' },
    );
  }
  return { x: back.x, y: back.y.map((levelDb) => levelDb + shiftDb) };
}

function horizontalTable(
  cuts: Cuts,
  { symmetric, clockwise = cuts.clockwise }: PatternInput,
  report: Reporter,
): Table | undefined {
  if (!cuts.horizontal) return undefined;
  if (symmetric) {
    const half = arcTable('symmetric horizontal', cuts.horizontal, [0, 180], report);
    return join(mirror(half), half);
  }
  const table = turnTable('horizontal', cuts.horizontal, report);
  return clockwise ? mirror(table) : table;
}

/** Each half of the vertical cut, by elevation. */
function verticalTables({ vertical, verticalTurn }: Cuts, report: Reporter): { front?: Table; back?: Table } {
  if (!verticalTurn) return { front: vertical && arcTable('vertical', vertical, [-90, 90], report) };
  const turn = turnTable('vertical', verticalTurn, report);
  const [below, above] = [mirror(slice(turn, -180, -90), -90), mirror(slice(turn, 90, 180), 90)];
  return { front: slice(turn, -90, 90), back: join(below, above) };
}
