import type { Result } from '@guardband/core';
import { detailedCases } from '../figures/detail.js';
import { readFigures } from '../figures/read-figures.js';
import { caseDetail } from './case.js';
import type { Gallery } from './gallery.js';
import { aside, markup, type Markup } from './markup.js';
import { caseName, type Layout } from './measures.js';
import { howMany } from './words.js';

/** The section on single cases. The first stands in the page; the others wait in templates until they are picked. */
export async function casesSection(result: Result, layout: Layout, gallery: Gallery): Promise<Markup> {
  const figures = readFigures(result);
  const indices = figures?.cases.map(({ index }) => index) ?? detailedCases(result);
  const details: Markup[] = [];
  for (const [i, index] of indices.entries()) {
    const show = i === 0 ? gallery.drawn.bind(gallery) : gallery.later.bind(gallery);
    details.push(await caseDetail(result.cases[index]!, { figures, places: figures?.cases[i], show }));
  }
  const names = indices.map((index) => caseName(layout, result.cases[index]!));
  const picker = markup`<div id="picker"><label for="case">Case</label>
<select id="case" autocomplete="off">${names.map((name, i) => markup`<option value="${indices[i]}">${name}</option>`)}</select>
<button type="button" data-step="-1" aria-label="Previous case">‹</button><button type="button" data-step="1" aria-label="Next case">›</button></div>`;
  const limited =
    `Detail is kept for ${indices.length} of the ${howMany(result.cases.length, 'case')}, evenly spread. ` +
    'For another, run it alone with --variant and --set.';
  const [first, ...others] = details;
  return markup`<section id="cases">
<h2>${result.cases.length > 1 ? markup`One case in detail: <span id="case-name">${names[0]}</span>` : 'In detail'}</h2>
${indices.length < result.cases.length && aside(limited)}
${!figures && aside('This result holds no curves, maps or patterns. A run with --out saves them.')}
${others.length > 0 && picker}
<div id="detail">${first}</div>
${others.map((detail) => markup`<template>${detail}</template>`)}
</section>`;
}
