import type { Result } from '@guardband/core';
import { counted } from '@guardband/core/internal';
import { detailedCases } from '../figures/detail.js';
import { readFigures } from '../figures/read-figures.js';
import { tellingCase } from './answer.js';
import { caseDetail } from './case.js';
import type { Gallery } from './gallery.js';
import { aside, markup, type Markup } from './markup.js';
import { caseName, type Layout, type Measure } from './measures.js';

/** The section on single cases. The most telling stands in the page; the others wait in templates until they are picked. */
export async function casesSection(
  result: Result,
  headline: Measure | undefined,
  layout: Layout,
  gallery: Gallery,
): Promise<Markup> {
  const figures = readFigures(result);
  const indices = figures?.cases.map(({ index }) => index) ?? detailedCases(result);
  const cases = indices.map((index) => result.cases[index]!);
  const opening = cases.indexOf((headline && tellingCase(headline, cases)) ?? cases[0]!);
  const details: Markup[] = [];
  for (const [i, at] of cases.entries()) {
    const show = i === opening ? gallery.drawn.bind(gallery) : gallery.later.bind(gallery);
    details.push(await caseDetail(at, { figures, places: figures?.cases[i], show }));
  }
  const names = cases.map((at) => caseName(layout, at));
  const options = names.map(
    (name, i) => markup`<option value="${indices[i]}"${i === opening && markup` selected`}>${name}</option>`,
  );
  const picker = markup`<div id="picker"><label for="case">Case</label>
<select id="case" autocomplete="off">${options}</select>
<button type="button" data-step="-1" aria-label="Previous case">‹</button><button type="button" data-step="1" aria-label="Next case">›</button></div>`;
  const limited =
    `Detail is kept for ${indices.length} of the ${counted(result.cases.length, 'case')}, evenly spread. ` +
    'For another, run it alone with --variant and --set.';
  const others = details.toSpliced(opening, 1);
  return markup`<section id="cases">
<h2>${result.cases.length > 1 ? markup`One case in detail: <span id="case-name">${names[opening]}</span>` : 'In detail'}</h2>
${indices.length < result.cases.length && aside(limited)}
${!figures && aside('This result holds no curves, maps or patterns. A run with --out saves them.')}
${others.length > 0 && picker}
<div id="detail">${details[opening]}</div>
${others.map((detail) => markup`<template>${detail}</template>`)}
</section>`;
}
