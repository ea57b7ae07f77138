import type { Result } from '@guardband/core';
import { counted } from '@guardband/core/internal';
import { assets } from './assets.js';
import { casesSection } from './cases.js';
import { Gallery } from './gallery.js';
import { markup } from './markup.js';
import { layoutOf, measuresOf } from './measures.js';
import { overview } from './overview.js';
import { recordSection, warningsSection } from './record.js';

/** A result made readable. */
export interface Report {
  /** One file, which needs no other and no network. */
  readonly html: string;
  /** The main plots and those of the case that the report opens on, as SVG, by file name. */
  readonly plots: { readonly [fileName: string]: string };
}

/** Makes the report of a result. The same result always gives the same bytes. */
export async function renderReport(result: Result): Promise<Report> {
  const { study, run, cases } = result;
  const [measures, layout, gallery] = [measuresOf(result), layoutOf(result), new Gallery()];
  const sections = [
    await overview(result, measures, layout, gallery),
    await casesSection(result, measures[0], layout, gallery),
    warningsSection(result),
    recordSection(result),
  ];
  const { head, scripts } = assets(gallery.deferred.values);
  const facts = [
    `${counted(cases.length, 'case')} of ${counted(run.events, 'event')}`,
    `seed ${study.seed}`,
    `Guardband ${run.version}`,
    run.started.slice(0, 10),
  ];
  const { html } = markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${study.name}</title>${head}</head>
<body><header><h1>${study.name}</h1><p class="aside">${facts.join(' · ')}</p>${study.description && markup`<p>${study.description}</p>`}</header>
<main>${sections}</main>
${scripts}</body></html>
`;
  return { html, plots: gallery.files };
}
