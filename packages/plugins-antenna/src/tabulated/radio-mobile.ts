import type { DataFile } from '@guardband/core/plugin';
import type { Cuts, Reporter } from './cuts.js';
import { excerpt, parseNumber, type Line } from './text.js';

/** How many values each version of the format holds. */
const VALUES = { horizontalOnly: 360, frontHalf: 541, wholeTurn: 720 };

/** Whether these lines are a Radio Mobile file: most of them are one number. */
export function isRadioMobile(lines: readonly Line[]): boolean {
  return lines.filter(({ text }) => parseNumber(text) !== undefined).length > lines.length / 2;
}

/**
 * Reads a Radio Mobile `.ant` file: relative gains a degree apart, first clockwise from the boresight, then from the
 * zenith down through the front horizon.
 */
export function readRadioMobile(lines: readonly Line[], file: DataFile, report: Reporter): Cuts {
  const samples = lines.map(({ line, text }, index) => ({
    angleDeg: index < 360 ? index : 90 - (index - 360),
    levelDb:
      parseNumber(text) ??
      report.refuse(`${excerpt(text)} is not a number.`, {
        file,
        line,
        hint: 'A Radio Mobile file holds one number a line and nothing else.',
      }),
    subject: { file, line },
  }));
  if (!Object.values(VALUES).includes(samples.length)) {
    report.refuse(`The file has ${samples.length} values, but a Radio Mobile pattern has 360, 541 or 720.`, {
      file,
      hint: 'The file may have been cut short. If it is a CSV file, give it a header such as "angle,horizontal".',
    });
  }
  const vertical = samples.slice(360);
  return {
    horizontal: samples.slice(0, 360),
    vertical: samples.length === VALUES.frontHalf ? vertical : undefined,
    verticalTurn: samples.length === VALUES.wholeTurn ? vertical : undefined,
    clockwise: true,
    crossing: true,
  };
}
