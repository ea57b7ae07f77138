import { createHash } from 'node:crypto';
import * as vega from 'vega';
import { compile } from 'vega-lite';
import { THEME, type Spec } from './style.js';

interface TextItem {
  readonly fontSize?: number;
  /** Longer text is cut to this width. */
  readonly limit?: number;
}

/** Roughly Helvetica's widths. Without a canvas Vega takes every letter for 0.8 em, which cuts labels short. */
function textWidthPx({ fontSize = 11, limit = 0 }: TextItem, text: unknown): number {
  const emOf = (letter: string): number => {
    if (/[ijlftrI.,:;()/ '|-]/.test(letter)) return 0.3;
    if (/[a-ln-vx-z\d]/.test(letter)) return 0.56;
    return /[mwMW%]/.test(letter) || letter > '\u2e7f' ? 0.95 : 0.7;
  };
  const widthPx = Array.from(String(text), emOf).reduce((sum, em) => sum + em * fontSize, 0);
  return limit > 0 ? Math.min(widthPx, limit) : widthPx;
}

(vega as unknown as { textMetrics: { width: typeof textWidthPx } }).textMetrics.width = textWidthPx;

/** The text with a mark in place of each character that XML cannot hold. */
export function wellFormed(text: string): string {
  return text.replace(/[^\P{Cc}\t\n\r]|[\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
}

/** Vega numbers clip paths and gradients as it goes. These names depend on the plot alone, and differ between plots. */
function withOwnIds(svg: string, spec: Spec): string {
  const prefix = `p${createHash('sha256').update(JSON.stringify(spec)).digest('hex').slice(0, 8)}`;
  const seen: string[] = [];
  const rename = (_: string, before: string, id: string): string => {
    if (!seen.includes(id)) seen.push(id);
    return `${before}${prefix}-${seen.indexOf(id)}`;
  };
  return svg.replace(/<[^>]+>/g, (tag) => tag.replace(/( id="|url\(#)([\w-]+)/g, rename));
}

/** Draws a plot as the text of an SVG file, which may also stand inside HTML. */
export async function toSvg(spec: Spec): Promise<string> {
  const view = new vega.View(vega.parse(compile(spec, { config: THEME }).spec), { renderer: 'none' });
  try {
    return wellFormed(withOwnIds(await view.toSVG(), spec));
  } finally {
    view.finalize();
  }
}
