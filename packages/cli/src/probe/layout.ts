/** Shows what a model gives at some inputs, as a table or a plot. */
import { InputError } from '@guardband/core';
import type { Curve, CurveAxis, CurvePlot } from '@guardband/report';
import { fixed } from '../results/numbers.js';
import { formatTable } from '../shell/table.js';
import { byRatio, combinations, type Values } from './values.js';

/** A value for each input, by its field. */
export type Point = Readonly<Record<string, number>>;

/** One figure at each of some points. */
export interface Series extends CurveAxis {
  readonly decimals: number;
  readonly values: readonly number[];
}

const MOST_CURVES = 12;

const varies = ({ listed }: Values): boolean => listed.length > 1;

function pointText(inputs: readonly Values[], point: Point): string {
  return inputs.map(({ title, field, unit }) => `${title.toLowerCase()} ${point[field]} ${unit}`).join(', ');
}

/** The inputs that stay the same in a line, and then a row for each point. */
export function tableText(inputs: readonly Values[], points: readonly Point[], series: readonly Series[]): string {
  const [columns, constants] = [inputs.filter(varies), inputs.filter((input) => !varies(input))];
  const heading = [...columns, ...series].map(({ title, unit }) => `${title} (${unit})`);
  const rows = points.map((point, i) => [
    ...columns.map(({ field }) => String(point[field])),
    ...series.map(({ values, decimals }) => fixed(values[i], decimals)),
  ]);
  const table = formatTable(heading, rows, { align: heading.map(() => 'right') });
  return constants.length > 0 ? `At ${pointText(constants, points[0]!)}\n\n${table}` : `\n${table}`;
}

function layoutOf(x: Values): CurvePlot['layout'] {
  const [low, high] = [Math.min(...x.listed), Math.max(...x.listed)];
  if (x.field === 'azimuthDeg' && high - low === 360) return 'polar';
  return byRatio(x, low, high) ? 'log-x' : 'linear';
}

/**
 * Plots against the input with the most values, with a curve for each combination of the others. A lone curve has all
 * the series that `evaluate` gives, and several have only the first.
 */
export function plotOf(
  inputs: readonly Values[],
  evaluate: (points: readonly Point[]) => readonly Series[],
): Pick<CurvePlot, 'curves' | 'x' | 'layout'> {
  const x = inputs.reduce((most, input) => (input.plotted.length > most.plotted.length ? input : most));
  if (!varies(x)) {
    throw new InputError({ message: '--plot needs an input with several values.', hint: 'Give one as "A to B".' });
  }
  const others = inputs.filter((input) => input !== x);
  const settings = combinations(others);
  if (settings.length > MOST_CURVES) {
    throw new InputError({
      message: `The plot would have ${settings.length} curves, and at most ${MOST_CURVES} can be told apart.`,
      hint: `Give fewer values to the inputs other than --${x.flag}.`,
    });
  }
  const curves = settings.flatMap((setting): Curve[] => {
    const series = evaluate(x.plotted.map((value) => ({ ...setting, [x.field]: value })));
    const curve = (label: string, { values }: Series): Curve => ({
      label,
      points: x.plotted.map((value, i) => [value, values[i]!]),
    });
    if (settings.length > 1) return [curve(pointText(others.filter(varies), setting), series[0]!)];
    return series.map((one) => curve(series.length > 1 ? one.title : '', one));
  });
  return { curves, x: { title: x.title, unit: x.unit }, layout: layoutOf(x) };
}
