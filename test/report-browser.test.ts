import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { renderReport } from '@guardband/report';
import { chromium, type Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { FOUNDING_STUDY, tempFolder } from './support/cli.js';
import { runWithFigures, smallWorkspace } from './support/report.js';

const executablePath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
  .find(existsSync);

if (!executablePath) {
  const message = 'Chromium is not on PATH, so the report is not tested in a browser.';
  if (process.env.CI === 'true') throw new Error(message);
  process.stderr.write(`${message}\n`);
}

describe.skipIf(!executablePath)('the report in Chromium', () => {
  let browser: Browser;
  let founding: string;

  beforeAll(async () => {
    const args = [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ];
    browser = await chromium.launch({ executablePath, args });
    founding = (await renderReport((await runWithFigures(FOUNDING_STUDY, { events: 512 })).saved)).html;
  });
  afterAll(() => browser?.close());

  /** `faults` gathers every complaint of the page, and every request but that for the file itself. */
  async function open(html: string, options = {}) {
    const url = pathToFileURL(join(tempFolder({ 'report.html': html }), 'report.html')).href;
    const page = await browser.newPage({ offline: true, ...options });
    const faults: string[] = [];
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => request.url() === url || faults.push(request.url()));
    await page.goto(url);
    const pick = async (index: number) => {
      await page.selectOption('#case', { index });
      await expect
        .poll(() => page.textContent('#case-name'), { timeout: 30_000 })
        .toBe(await page.textContent('#case option:checked'));
    };
    return { page, faults, pick };
  }

  test('switches the case and saves a plot, with no console message and no request', async () => {
    const { page, faults, pick } = await open(founding);
    const [opening, first] = [Number(await page.inputValue('#case')), await page.innerHTML('#detail')];
    expect(await page.textContent('#case-name')).toMatch(/^switched-beam, [56]0/);
    await pick(33);
    expect(await page.textContent('#detail')).toContain('Antenna of fm: sectoral');
    await pick(37);
    expect(await page.textContent('#case-name')).toBe('switched-beam, 30\u00a0dBm');
    expect(await page.locator('#detail figure svg').count()).toBe(await page.locator('#detail figure').count());
    const antenna = page.locator('figure', { hasText: 'Antenna of fm: switched-beam' });
    const [download] = await Promise.all([page.waitForEvent('download'), antenna.getByText('Save SVG').click()]);
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/^<svg .*dBi/s);
    await pick(opening);
    expect(await page.innerHTML('#detail')).toBe(first);
    expect(faults).toEqual([]);
  });

  test('shows the main plot and one case without script, and fits a phone', async () => {
    const { page } = await open(founding, { javaScriptEnabled: false, viewport: { width: 360, height: 700 } });
    expect(await page.locator('#answer figure').first().locator('svg:visible').count()).toBe(1);
    expect(await page.locator('#detail svg:visible').count()).toBeGreaterThanOrEqual(8);
    expect(await page.isVisible('#case')).toBe(false);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test('keeps names as text, in the page and in the SVG files', async () => {
    const name = `</script></svg><!--<img src=x>"'\\&amp;`;
    const workspace = smallWorkspace({
      events: 50,
      variants: { one: {}, two: { 'interference.0.placement.x': '1 km' } },
    });
    workspace.sweep = { 'systems.radar.transmitter.power': ['20 dBm', '40 dBm'] };
    workspace.interference.push({ ...workspace.interference[0], name: 'second' });
    const { saved } = await runWithFigures(workspace);
    // Every name and every plugin's word, whether or not a workspace could give it such a value.
    const words = /\b(link|radar|one|second|omni|SEAMCAT)\b/g;
    const hostile = JSON.stringify(saved).replace(words, (word) => JSON.stringify(`${name}${word}\u0001`).slice(1, -1));
    const { html, plots } = await renderReport(JSON.parse(hostile));
    const { page, faults, pick } = await open(html);
    for (const index of [0, 1]) {
      await pick(index);
      expect(await page.textContent('#detail h3')).toContain(`${name}link`);
      expect(await page.locator('#detail svg text', { hasText: '</script>' }).count()).toBeGreaterThan(0);
      expect(await page.locator('img').count()).toBe(0);
    }
    expect(await page.title()).toContain(name);
    expect(await page.locator('#answer .wide svg').first().textContent()).toContain(`${name}one`);
    const intruders = await page.evaluate(
      (files) =>
        files.map(
          (svg) =>
            new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('parsererror, img, script').length,
        ),
      Object.values(plots),
    );
    expect(Math.max(...intruders)).toBe(0);
    for (const file of Object.keys(plots)) expect(file).toMatch(/^[a-z\d-]+\.svg$/);
    expect(faults).toEqual([]);
  });
});
