import type { DataFile } from '@guardband/core/plugin';
import { OVERSHOOT_DB, type Cuts, type Reporter, type Sample } from './cuts.js';
import { excerpt, parseNumber, type Line } from './text.js';

const HEADING = /^(horizontal|vertical)(?:[\s;,:]+(\d+))?$/i;
const GAIN_LINE = /^gain(?![\w-])/i;
const DIPOLE_GAIN_DBI = 2.15;
const GREATEST_GAIN_DBI = 100;

/** A heading and the lines under it. */
interface Section {
  readonly name: string;
  readonly line: number;
  /** How many rows the heading promises. */
  readonly count: number;
  readonly rows: Line[];
}

/** Whether these lines are an MSI (Planet) file. */
export function isMsi(lines: readonly Line[]): boolean {
  return lines.some(({ text }) => HEADING.test(text));
}

/**
 * Reads an MSI (Planet) file. Its values are attenuations, its horizontal angle turns clockwise, and its vertical angle
 * grows downwards from the front horizon. Its gain is read only if `needsGain`.
 */
export function readMsi(lines: readonly Line[], file: DataFile, needsGain: boolean, report: Reporter): Cuts {
  const sections = splitSections(lines, file, report);
  const [horizontal, vertical] = ['HORIZONTAL', 'VERTICAL'].map((name) => {
    const section = sections.find((candidate) => candidate.name === name);
    if (section) return readRows(section, file, report);
    report.warn('pattern-one-cut', `The file has no ${name} section, so the pattern is flat in that plane.`, { file });
    return undefined;
  });
  const sign = signOf([...(horizontal ?? []), ...(vertical ?? [])], file, report);
  const header = lines.filter(({ line }) => line < sections[0]!.line);
  return {
    gainDbi: needsGain ? readGain(header, file, report) : undefined,
    horizontal: horizontal?.map((row) => ({ ...row, levelDb: sign * row.levelDb })),
    verticalTurn: vertical?.map((row) => ({ ...row, angleDeg: -row.angleDeg, levelDb: sign * row.levelDb })),
    clockwise: true,
    crossing: true,
  };
}

function splitSections(lines: readonly Line[], file: DataFile, report: Reporter): Section[] {
  const sections: Section[] = [];
  for (const { line, text } of lines) {
    const heading = HEADING.exec(text);
    if (!heading) {
      sections.at(-1)?.rows.push({ line, text });
      continue;
    }
    const name = heading[1]!.toUpperCase();
    if (sections.some((section) => section.name === name)) {
      report.refuse(`This is a second ${name} section.`, { file, line, hint: 'Keep one pattern in a file.' });
    }
    sections.push({ name, line, count: Number(heading[2] ?? 1), rows: [] });
  }
  return sections;
}

function readRows({ name, line, count, rows }: Section, file: DataFile, report: Reporter): Sample[] {
  const samples = rows.map((row) => readRow(row, file, report));
  if (samples.length < Math.max(count, 1)) {
    report.refuse(`The ${name} section has ${samples.length} rows, not ${Math.max(count, 1)}.`, {
      file,
      line,
      hint: 'The file may have been cut short. If it is whole, correct the number in this heading.',
    });
  }
  return samples;
}

function readRow({ line, text }: Line, file: DataFile, report: Reporter): Sample {
  const fields = /[\s;]/.test(text) ? text.split(/,?[\s;]+/) : text.split(',');
  const [angleDeg, levelDb] = fields.map(parseNumber);
  if (fields.length === 2 && angleDeg !== undefined && levelDb !== undefined) {
    return { angleDeg, levelDb, subject: { file, line } };
  }
  return report.refuse(`${excerpt(text)} is not an angle and an attenuation.`, {
    file,
    line,
    hint: 'Each row of an MSI section holds two numbers, as in "12 3.5".',
  });
}

/** What turns the file's values into gains. Some makers write gains already. */
function signOf(rows: readonly Sample[], file: DataFile, report: Reporter): number {
  const negative = rows.find(({ levelDb }) => levelDb < -OVERSHOOT_DB);
  if (!negative) return -1;
  if (rows.some(({ levelDb }) => levelDb > 0)) {
    report.refuse(`The file has values of both signs, such as ${negative.levelDb} here.`, {
      ...negative.subject,
      hint: 'An MSI file holds attenuations below the peak, which are 0 or more, and not gains in dBi.',
    });
  }
  report.warn('pattern-sign', 'The values are negative, so they are read as gains relative to the peak.', { file });
  return 1;
}

function readGain(header: readonly Line[], file: DataFile, report: Reporter): number | undefined {
  const [first, second] = header.filter(({ text }) => GAIN_LINE.test(text));
  if (!first) return undefined;
  const hint = 'Write one line such as "GAIN 15.2 dBi" or "GAIN 13.05 dBd", or give gain in the workspace.';
  if (second) report.refuse('This is a second GAIN line.', { file, line: second.line, hint });
  const { line, text } = first;
  const unit = /db[id]/i.exec(text)?.[0];
  const value = parseNumber(
    text
      .replace(GAIN_LINE, '')
      .replace(/db[id]/i, '')
      .replace(/[()[\]:;=]/g, ' ')
      .trim(),
  );
  if (value === undefined || Math.abs(value) > GREATEST_GAIN_DBI) {
    return report.refuse(`${excerpt(text)} is not a gain in dBi or dBd.`, { file, line, hint });
  }
  if (unit?.toLowerCase() === 'dbi') return value;
  if (!unit) {
    report.warn('pattern-gain-unit', 'The gain has no unit, so it is read as dBd, as the format says.', {
      file,
      line,
      hint,
    });
  }
  return value + DIPOLE_GAIN_DBI;
}
