import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { THEME, type Spec } from '../plots/style.js';
import { wellFormed } from '../plots/svg.js';
import { markup, Markup } from './markup.js';

const read = (path: string, from: string | URL = import.meta.url): string => readFileSync(new URL(path, from), 'utf8');

/** A library's build for browsers, under its licence. */
function library(name: string): string {
  const entry = pathToFileURL(createRequire(import.meta.url).resolve(name));
  return `/*! ${name}\n${read('../LICENSE', entry)}*/\n${read(`${name}.min.js`, entry).replace(/^\/\/# source.*/m, '')}`;
}

/** What makes the report one file: its style and scripts, and a policy under which it can load and run nothing else. */
export function assets(specs: readonly Spec[]): { head: Markup; scripts: Markup } {
  const code = [...(specs.length > 0 ? ['vega', 'vega-lite'].map(library) : []), read('../browser/page.js')].map(
    (text) => text.replaceAll('\r\n', '\n'),
  );
  const hashes = code.map((text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`);
  // Vega compiles its expressions, hence 'unsafe-eval'.
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-eval' ${hashes.join(' ')}`;
  const data = JSON.stringify({ config: THEME, specs }, (_, value: unknown) =>
    typeof value === 'string' ? wellFormed(value) : value,
  ).replaceAll('<', '\\u003c');
  return {
    head: markup`<meta http-equiv="Content-Security-Policy" content="${policy}">
<link rel="icon" href="data:,"><style>${new Markup(read('../browser/page.css'))}</style>`,
    scripts: markup`<script type="application/json" id="plots">${new Markup(data)}</script>
${code.map((text) => markup`<script>${new Markup(text)}</script>\n`)}`,
  };
}
