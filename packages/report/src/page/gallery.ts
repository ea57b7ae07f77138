import { Pool } from '../pool.js';
import { NARROW_PX, WIDE_PX, type Spec } from '../plots/style.js';
import { toSvg } from '../plots/svg.js';
import { markup, Markup, type Content } from './markup.js';

/** A plot with the words around it. */
export interface Panel {
  /** What its file is named after. */
  readonly name: string;
  readonly title: string;
  readonly caption?: string;
  spec(widthPx: number): Spec;
}

const LONGEST_NAME = 80;

/** A name that every file system takes. */
function slug(name: string): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return plain
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, LONGEST_NAME)
    .replace(/^-|-$/g, '');
}

/** The plots of a report: those drawn now, which are also files, and those that the browser draws when asked. */
export class Gallery {
  /** By file name. */
  readonly files: Record<string, string> = {};
  readonly deferred = new Pool<Spec>();

  /** Panels side by side, drawn now. */
  async drawn(panels: readonly Panel[]): Promise<Content> {
    const figures: Markup[] = [];
    for (const panel of panels)
      figures.push(figure(panel, markup`<div class="plot">${await this.#file(panel, NARROW_PX)}</div>`));
    return sideBySide(figures);
  }

  /** As {@link Gallery.drawn}, but one panel alone takes the page's width, unless the page is narrow. */
  async featured(panels: readonly Panel[]): Promise<Content> {
    if (panels.length !== 1) return this.drawn(panels);
    const panel = panels[0]!;
    const [wide, narrow] = [await this.#file(panel, WIDE_PX), new Markup(await toSvg(panel.spec(NARROW_PX)))];
    return figure(panel, markup`<div class="plot wide">${wide}</div><div class="plot narrow">${narrow}</div>`);
  }

  /** Panels side by side, for the browser to draw. */
  later(panels: readonly Panel[]): Content {
    const place = (panel: Panel): number => this.deferred.add(panel.spec(NARROW_PX));
    return sideBySide(
      panels.map((panel) => figure(panel, markup`<div class="plot" data-spec="${place(panel)}"></div>`)),
    );
  }

  async #file(panel: Panel, widthPx: number): Promise<Markup> {
    const svg = await toSvg(panel.spec(widthPx));
    const stem = slug(panel.name);
    let name = `${stem}.svg`;
    for (let copy = 2; name in this.files; copy++) name = `${stem}-${copy}.svg`;
    this.files[name] = svg;
    return new Markup(svg);
  }
}

function figure({ name, title, caption }: Panel, plot: Markup): Markup {
  const save = markup`<button type="button" class="save" data-file="${slug(name)}.svg">Save SVG</button>`;
  return markup`<figure><figcaption><span>${title}</span>${save}</figcaption>${plot}${caption && markup`<p class="aside">${caption}</p>`}</figure>`;
}

function sideBySide(figures: readonly Markup[]): Content {
  return figures.length > 0 && markup`<div class="panels">${figures}</div>`;
}
