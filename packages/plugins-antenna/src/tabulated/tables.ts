import { lookUp, type Table } from '@guardband/core/plugin';
import { OVERSHOOT_DB, type Reporter, type Sample } from './cuts.js';

/** Lower than any stand-in for a null that a maker writes. */
const LOWEST_LEVEL_DB = -1000;
/** Rounding in the angles of evenly spaced samples. */
const GAP_SLACK_DEG = 0.011;

/** A cut that must run from `fromDeg` to `toDeg`, as a table. */
export function arcTable(
  name: string,
  samples: readonly Sample[],
  [fromDeg, toDeg]: readonly [number, number],
  report: Reporter,
): Table {
  const sorted = checked(samples, report);
  const [first, last] = [sorted[0]!, sorted.at(-1)!];
  if (first.angleDeg !== fromDeg || last.angleDeg !== toDeg) {
    report.refuse(`The ${name} pattern runs from ${first.angleDeg} to ${last.angleDeg} deg.`, {
      ...(first.angleDeg === fromDeg ? last : first).subject,
      hint: `It must run from ${fromDeg} to ${toDeg} deg.`,
    });
  }
  return tableOf(sorted);
}

/** A cut that goes all the way round, as a table that covers -180 to 180 degrees. */
export function turnTable(name: string, samples: readonly Sample[], report: Reporter): Table {
  const sorted = checked(samples, report);
  const [first, last] = [sorted[0]!, sorted.at(-1)!];
  const closingGapDeg = 360 - (last.angleDeg - first.angleDeg);
  const widestGapDeg = sorted.reduce(
    (widest, { angleDeg }, i) => Math.max(widest, angleDeg - (sorted[i - 1]?.angleDeg ?? angleDeg)),
    0,
  );
  if (closingGapDeg < 0 || closingGapDeg > widestGapDeg + GAP_SLACK_DEG) {
    report.refuse(`The ${name} pattern spans ${Number((360 - closingGapDeg).toFixed(3))} deg, not one whole turn.`, {
      ...last.subject,
      hint: 'Give it from 0 to 360 deg or from -180 to 180 deg. For a horizontal half from 0 to 180 deg, set symmetric: true.',
    });
  }
  const turns = [-720, -360, 0, 360, 720].flatMap((turnDeg) =>
    sorted.map((sample) => ({ ...sample, angleDeg: sample.angleDeg + turnDeg })),
  );
  return slice(tableOf(turns), -180, 180);
}

/** The part of a table between two angles. */
export function slice(table: Table, fromDeg: number, toDeg: number): Table {
  const inside = (_: number, i: number): boolean => table.x[i]! > fromDeg && table.x[i]! < toDeg;
  return {
    x: [fromDeg, ...table.x.filter(inside), toDeg],
    y: [lookUp(table, fromDeg), ...table.y.filter(inside), lookUp(table, toDeg)],
  };
}

/** A table with each angle reflected about `aboutDeg`. */
export function mirror({ x, y }: Table, aboutDeg = 0): Table {
  return { x: x.map((angleDeg) => 2 * aboutDeg - angleDeg).reverse(), y: y.toReversed() };
}

/** One table after another. */
export function join(first: Table, second: Table): Table {
  return { x: [...first.x, ...second.x], y: [...first.y, ...second.y] };
}

/** The highest level of a table. */
export function highestDb({ y }: Table): number {
  return y.reduce((highest, levelDb) => Math.max(highest, levelDb));
}

function tableOf(samples: readonly Sample[]): Table {
  return { x: samples.map(({ angleDeg }) => angleDeg), y: samples.map(({ levelDb }) => levelDb) };
}

/** The samples by rising angle. */
function checked(samples: readonly Sample[], report: Reporter): Sample[] {
  const sorted = samples.toSorted((a, b) => a.angleDeg - b.angleDeg);
  sorted.forEach(({ angleDeg, levelDb, subject }, i) => {
    if (Math.abs(angleDeg) > 360)
      report.refuse('The angle is more than a whole turn.', { ...subject, hint: 'Use angles from -360 to 360 deg.' });
    if (levelDb > OVERSHOOT_DB || levelDb < LOWEST_LEVEL_DB) {
      report.refuse(`A level of ${levelDb} dB is ${levelDb > 0 ? 'above the peak' : 'too low to be real'}.`, {
        ...subject,
        hint: 'Levels are gains relative to the peak, such as -3 dB. Negate attenuations, and take the peak off gains in dBi.',
      });
    }
    const before = sorted[i - 1];
    if (before?.angleDeg === angleDeg && before.levelDb !== levelDb) {
      report.refuse('This angle was already given, with another level.', {
        ...subject,
        hint: 'Keep one of the two. For a step, move one angle by 0.01 deg.',
      });
    }
  });
  return sorted;
}
