import type { Axis, CaseResult, Estimate } from '@guardband/core';
import { extent, groupBy, highest } from '../lists.js';
import { heatMapSpec, type Steps } from '../plots/heat-map.js';
import { linesSpec, type Line, type Scale } from '../plots/lines.js';
import { intervalsSpec, type RowValue } from '../plots/rows.js';
import { withUnit } from '../plots/style.js';
import type { Panel } from './gallery.js';
import type { Layout, Measure } from './measures.js';
import { axisName, capitalised, listed, NO_VALUE, placeOn, significant, sweepWord } from './words.js';

/** Points are marked on lines that have no more than this. */
const MOST_DOTS = 40;

/** The estimates of one variant, or of one mechanism where there is one variant only. */
interface Series {
  readonly label: string;
  readonly points: readonly { readonly at: CaseResult; readonly estimate: Estimate }[];
}

function seriesOf(measure: Measure, { cases, variants }: Layout): Series[] {
  if (variants.length > 1) {
    const groups = [...groupBy(cases, ({ variant }) => variant)];
    return groups.map(([label, group]) => ({ label, points: group.map((at) => ({ at, estimate: measure.of(at) })) }));
  }
  return measure.mechanisms.map((mechanism, _, { length }) => ({
    label: length > 1 ? mechanism : '',
    points: cases.map((at) => ({ at, estimate: measure.of(at, mechanism) })),
  }));
}

const inPercent = (share: number | null | undefined): number | null => (typeof share === 'number' ? 100 * share : null);
const valueTitle = ({ quantity }: Measure): string => withUnit(capitalised(quantity), '%');
const axisTitle = (axis: Axis): string => withUnit(axisName(axis), axis.unit);

function heading({ victim, quantity, condition, criterion }: Measure): Pick<Panel, 'name' | 'title'> {
  return {
    name: criterion ? `probability ${victim} ${criterion}` : `${quantity} ${victim}`,
    title: `${victim}: ${condition ?? quantity}`,
  };
}

/** Logarithmic where the values lie more evenly on such a scale. Decibels are logarithmic already. */
function sweepScale(axis: Axis): Scale {
  const values = (axis.values as number[]).toSorted((a, b) => a - b);
  const widestStep = (of: number[]): number =>
    extent(of.slice(1).map((value, i) => value - of[i]!))[1] / (of.at(-1)! - of[0]!);
  const wide = values[0]! > 0 && values.at(-1)! >= 20 * values[0]! && !axis.unit.startsWith('dB');
  const log = wide && widestStep(values.map(Math.log)) < widestStep(values) - 1e-9;
  return { title: axisTitle(axis), log, whole: values.every(Number.isInteger) };
}

function linesOf(measure: Measure, layout: Layout): Line[] {
  const { path } = layout.axes[0]!;
  return seriesOf(measure, layout).map(({ label, points }) => ({
    label,
    x: points.map(({ at }) => at.sweep[path] as number),
    y: points.map(({ estimate }) => inPercent(estimate.value)),
    low: points.map(({ estimate }) => inPercent(estimate.interval?.[0])),
    high: points.map(({ estimate }) => inPercent(estimate.interval?.[1])),
  }));
}

/** Whether no case gives the measure a value but 0, so that its plot would be all interval. */
export function staysAtZero(measure: Measure, { cases }: Layout): boolean {
  return cases.every((at) => !measure.of(at).value);
}

function linePanel(measure: Measure, layout: Layout): Panel {
  const axis = layout.axes[0]!;
  const lines = linesOf(measure, layout);
  const [low, high] = extent([0, ...lines.flatMap((line) => [...line.y, ...line.low!, ...line.high!])]);
  const top = staysAtZero(measure, layout) || (high > 80 && high <= 100) ? 100 : 1.08 * high || 1;
  const y: Scale = { title: valueTitle(measure), domain: [low, top] };
  return {
    ...heading(measure),
    caption: 'Bands are 95\u00a0% intervals, and may be thinner than the line.',
    spec: (widthPx) => linesSpec({ lines, x: sweepScale(axis), y, dots: axis.values.length <= MOST_DOTS }, widthPx),
  };
}

function isNumeric({ axes }: Layout): boolean {
  return axes.length === 1 && axes[0]!.values.every((value) => typeof value === 'number');
}

/** The lines again on a logarithmic scale, if their values span enough for the small ones to be lost otherwise. */
export function logPanels(measure: Measure, layout: Layout): Panel[] {
  if (!isNumeric(layout)) return [];
  const all = linesOf(measure, layout);
  const [low, high] = extent(all.flatMap(({ y }) => y.filter((value) => value !== null && value > 0)));
  if (!(high >= 100 * low)) return [];
  const domain = [10 ** Math.floor(Math.log10(low)), 10 ** Math.ceil(Math.log10(high))] as const;
  const lines = all.map((line): Line => {
    const shown = (values: Line['y']): Line['y'] =>
      values.map((value, i) => (value !== null && line.y[i]! > 0 ? Math.max(value, domain[0]) : null));
    return { ...line, y: shown(line.y), low: shown(line.low!), high: shown(line.high!) };
  });
  const { name, title } = heading(measure);
  const axes = { x: sweepScale(layout.axes[0]!), y: { title: valueTitle(measure), log: true, domain } };
  return [
    {
      name: `${name} log`,
      title: `${title}, on a logarithmic scale`,
      caption: 'Bands are 95\u00a0% intervals. Estimates of 0 are left out.',
      spec: (widthPx) => linesSpec({ lines, ...axes, dots: all[0]!.x.length <= MOST_DOTS }, widthPx),
    },
  ];
}

/** For an axis of words, a row a word; without a sweep, a row a series. */
function intervalPanel(measure: Measure, layout: Layout): Panel {
  const [axis] = layout.axes;
  const all = seriesOf(measure, layout);
  const values = all.flatMap(({ points }, series) =>
    points.flatMap(({ estimate: { value, interval } }, point): RowValue[] => {
      const [low, high] = (interval ?? [value, value]).map((share) => inPercent(share)!);
      return value === null
        ? []
        : [{ ...(axis ? { row: point, series } : { row: series, series: 0 }), value: 100 * value, low, high }];
    }),
  );
  const labels = all.map(({ label }) => label);
  const rows = axis
    ? all[0]!.points.map(({ at }) => placeOn(axis, at))
    : labels.map((label) => label || measure.victim);
  return {
    ...heading(measure),
    caption: `${axis ? `Rows are values of ${axisName(axis)}. ` : ''}Bars are 95\u00a0% intervals.`,
    spec: (widthPx) => intervalsSpec({ rows, values, title: valueTitle(measure) }, axis ? labels : [''], widthPx),
  };
}

/** A map a variant, all in one colour scale. Further axes are folded into their worst value. */
function heatPanels(measure: Measure, { cases, variants, axes }: Layout): Panel[] {
  const [across, up, ...folded] = axes as [Axis, Axis, ...Axis[]];
  const [low, high] = extent([0, ...cases.map((at) => inPercent(measure.of(at).value))]);
  const placeOf = ({ path, values }: Axis, at: CaseResult): number => values.indexOf(at.sweep[path]!);
  const steps = (axis: Axis): Steps => ({ title: axisTitle(axis), labels: axis.values.map(sweepWord) });
  const { name, title } = heading(measure);
  return [...groupBy(cases, ({ variant }) => variant)].map(([variant, group]) => {
    const cells = [...groupBy(group, (at) => `${placeOf(across, at)} ${placeOf(up, at)}`).values()].map((stack) => {
      const at = highest(stack, (of) => measure.of(of).value ?? -Infinity)!;
      const value = inPercent(measure.of(at).value);
      return { x: placeOf(across, at), y: placeOf(up, at), value, text: cellText(value) };
    });
    const map = {
      x: steps(across),
      y: steps(up),
      title: valueTitle(measure),
      domain: [low, high > low ? high : 1] as const,
      cells,
    };
    return {
      ...(variants.length > 1 ? { name: `${name} ${variant}`, title: `${title}, ${variant}` } : { name, title }),
      caption:
        folded.length > 0 ? `Each cell shows the highest value over ${listed(folded.map(axisName))}.` : undefined,
      spec: (widthPx) => heatMapSpec(map, widthPx),
    };
  });
}

/** Short enough for a cell, and never 0 or 100 unless it is so. */
function cellText(value: number | null): string {
  if (value === null) return NO_VALUE;
  if (value > 0 && value < 0.01) return '<0.01';
  if (value > 99.9 && value < 100) return '>99.9';
  return significant(value, Math.abs(value) < 0.1 ? 1 : Math.abs(value) < 10 ? 2 : 3);
}

/** The plots of a measure over all cases. There are none if it is unknown throughout. */
export function mainPanels(measure: Measure, layout: Layout): Panel[] {
  if (layout.cases.every((at) => measure.of(at).value === null)) return [];
  if (layout.axes.length > 1) return heatPanels(measure, layout);
  return [isNumeric(layout) ? linePanel(measure, layout) : intervalPanel(measure, layout)];
}
