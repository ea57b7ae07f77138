import { range } from '../lists.js';
import { GRID, INK, sized, type Along, type Spec } from './style.js';

/** An axis of a heat map. */
export interface Steps {
  readonly title: string;
  readonly labels: readonly string[];
}

export interface HeatMap {
  readonly x: Steps;
  readonly y: Steps;
  /** Of the colour scale, with the unit. */
  readonly title: string;
  readonly domain: readonly [number, number];
  readonly cells: readonly {
    readonly x: number;
    readonly y: number;
    readonly value: number | null;
    readonly text: string;
  }[];
}

/** A cell needs this much room to hold its figure. */
const CELL_PX = { width: 34, height: 16 };

/** A value over two axes, in a colour scale whose lightness rises steadily, so that it also reads in grey. */
export function heatMapSpec({ x, y, title, domain, cells }: HeatMap, widthPx: number): Spec {
  const heightPx = Math.min(36 * y.labels.length, Math.round(110 + 0.35 * widthPx));
  const roomy = (widthPx - 70) / x.labels.length >= CELL_PX.width && heightPx / y.labels.length >= CELL_PX.height;
  const steps = (field: 'x' | 'y', { title, labels }: Steps, reverse: boolean): Along => ({
    field,
    type: 'ordinal',
    scale: { domain: range(labels.length), reverse },
    axis: {
      title,
      labelExpr: `${field}Labels[datum.value]`,
      labelAngle: 0,
      labelOverlap: true,
      labelSeparation: 4,
      labelLimit: 110,
      titleLimit: widthPx - 40,
    },
  });
  const onLight = `datum.value === null || datum.value > ${(domain[0] + domain[1]) / 2}`;
  return {
    ...sized(widthPx, heightPx),
    params: [
      { name: 'xLabels', value: x.labels },
      { name: 'yLabels', value: y.labels },
    ],
    data: { values: [...cells] },
    view: { fill: GRID },
    encoding: { x: steps('x', x, false), y: steps('y', y, true) },
    layer: [
      {
        mark: 'rect',
        encoding: {
          fill: {
            field: 'value',
            type: 'quantitative',
            scale: { scheme: 'viridis', domain: [...domain] },
            legend: { title, titleLimit: widthPx - 70, gradientLength: 220, gradientThickness: 10, tickCount: 5 },
          },
        },
      },
      ...(roomy
        ? [
            {
              mark: 'text',
              encoding: {
                text: { field: 'text' },
                color: { condition: { test: onLight, value: INK }, value: '#ffffff' },
              },
            } as const,
          ]
        : []),
    ],
  };
}
