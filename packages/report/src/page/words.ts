import type { Axis, CaseResult, Criterion, Estimate, SweepValue } from '@guardband/core';
import { harmSide } from '@guardband/core/internal';
import { extent } from '../lists.js';

const MOST_DECIMALS = 8;

/** Stands for a figure that no event bears on. */
export const NO_VALUE = 'n/a';

export const INTERVALS_NOTE = 'Small figures are 95\u00a0% intervals.';

const withMinus = (text: string): string => text.replace(/^-(?=[0.]+$)/, '').replace(/^-/, '−');

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `throughputLoss` as `throughput loss`. Abbreviations such as `dRSS` stay as they are. */
export function spaced(name: string): string {
  return name
    .replace(/(?<=[A-Za-z]{2})([A-Z])(?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replaceAll('.', ', ');
}

/** The name of a system's own figure as it stands in a sentence: `throughputLoss.mean` is `mean throughput loss`. */
export function estimateWords(name: string): string {
  const [, stem, statistic] = /^(.+)\.(mean|\d+th)$/.exec(name) ?? [];
  return stem ? `${statistic!.replace('th', 'th-percentile')} ${spaced(stem)}` : spaced(name);
}

/** `a, b and c`. */
export function listed(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

/** To so many significant figures, without trailing zeros. */
export function significant(value: number, figures = 12): string {
  return withMinus(String(Number(value.toPrecision(figures))));
}

/** A level to a tenth of a decibel, or any other value to four figures. */
export function level(value: number | null | undefined, unit: string): string {
  if (typeof value !== 'number') return NO_VALUE;
  return unit.startsWith('dB') ? withMinus(value.toFixed(1)) : significant(value, 4);
}

/** An estimate and its interval in per cent, as finely as the interval calls for. Only 0 and 1 read as 0 and 100. */
export function percent({ value, interval }: Estimate, unit = '%'): { value: string; interval: string } {
  if (value === null) return { value: NO_VALUE, interval: '' };
  const scales = [interval ? (interval[1] - interval[0]) / 2 : 0, Math.abs(value) / 2, Math.abs(1 - value)];
  const [finest] = extent(scales.filter((scale) => scale > 0));
  const decimals = Math.min(MOST_DECIMALS, Math.max(1, Math.ceil(-Math.log10(100 * finest))));
  const show = (share: number): string =>
    share === 0 || share === 1 ? String(100 * share) : withMinus((100 * share).toFixed(decimals));
  return { value: `${show(value)}\u00a0${unit}`, interval: interval?.map(show).join(' to ') ?? '' };
}

/** Such as `C/I below 21 dB`. Without one threshold for all cases, `C/I below its threshold`. */
export function harmWords(criterion: Criterion, thresholdDb: number | undefined): string {
  const threshold = thresholdDb === undefined ? 'its threshold' : `${significant(thresholdDb)}\u00a0dB`;
  return `${criterion} ${harmSide(criterion)} ${threshold}`;
}

function stepWords(step: string): string {
  return /^(acs|aclr)$/.test(step) ? step.toUpperCase() : spaced(step);
}

/** `systems.tetra.transmitter.power` as `tetra transmitter power`. */
export function axisName({ path }: Axis): string {
  const steps = path
    .replace(/^systems\./, '')
    .replace(/^interference\.0\./, '')
    .split('.');
  return steps.map(stepWords).join(' ');
}

export function sweepWord(value: SweepValue | undefined): string {
  return typeof value === 'number' ? significant(value) : String(value);
}

/** A case's place on an axis, such as `30 dBm`. */
export function placeOn({ path, unit }: Axis, { sweep }: CaseResult): string {
  return unit && typeof sweep[path] === 'number' ? `${sweepWord(sweep[path])}\u00a0${unit}` : sweepWord(sweep[path]);
}

/** A case's place on all axes. An axis is named unless it is the only one and has a unit. */
export function pointWords(axes: readonly Axis[], of: CaseResult): string {
  const lastStep = ({ path }: Axis): string => stepWords(path.split('.').at(-1)!);
  const nameOf = (axis: Axis): string => {
    const telling = axes.every((other) => other === axis || lastStep(other) !== lastStep(axis));
    return telling && !/^(\d+|model)$/.test(lastStep(axis)) ? lastStep(axis) : axisName(axis);
  };
  return axes.map((axis) => (axes.length === 1 && axis.unit ? '' : `${nameOf(axis)} `) + placeOn(axis, of)).join(', ');
}
