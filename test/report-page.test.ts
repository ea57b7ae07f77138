import { join } from 'node:path';
import { plotCurves, renderReport } from '@guardband/report';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { ROOT } from './support/cli.js';
import { runWithFigures, smallWorkspace } from './support/report.js';

const POWER = 'systems.radar.transmitter.power';
const EAST = 'interference.0.placement.x';
// At 1 km the interference is -105.5 dBm, so at 10 dBm no event is harmed, and at 50 dBm all are.
const NONE_TO_ALL = { [POWER]: ['10 dBm', '50 dBm'] };

const plain = (html: string) => html.replaceAll('\u00a0', ' ');
const answers = (html: string) => [...plain(html).matchAll(/<p class="answer">(.*?)<\/p>/g)].map(([, text]) => text);
const texts = (svg: string) => [...plain(svg).matchAll(/<text[^>]*>([^<]+)</g)].map(([, text]) => text);
const openingCase = (html: string) => /<span id="case-name">(.*?)</.exec(plain(html))![1];
const reportOf = async (more: object) => renderReport((await runWithFigures(smallWorkspace(more))).result);

// Vega reports a faulty plot on the console, and draws what it can.
beforeEach(() => void ['warn', 'error'].map((level: any) => vi.spyOn(console, level)));
afterEach(() => {
  expect(console.warn).not.toHaveBeenCalled();
  expect(console.error).not.toHaveBeenCalled();
});

describe('the answer and the main plot', () => {
  test('one case gives its probability and interval', async () => {
    const { html } = await reportOf({});
    const figures = /to link \(C\/I below 25 dB\) is ([\d.]+) %, with a 95 % interval of ([\d.]+) to ([\d.]+) %/;
    const [value, low, high] = figures.exec(answers(html)[0])!.slice(1).map(Number);
    const standardError = 100 * Math.sqrt(0.25 / 2000);
    expect(Math.abs(value - (100 * (90 + 25 - 105.47)) / 20)).toBeLessThan(4 * standardError);
    expect(high - low).toBeCloseTo(2 * 1.96 * standardError, 0);
    expect(html).not.toContain('vegaLite={}');
  });

  test('one axis gives a line a variant, told apart by dashes too', async () => {
    const { html, plots } = await reportOf({ sweep: NONE_TO_ALL, variants: { near: {}, far: { [EAST]: '100 km' } } });
    expect(answers(html)[0]).toContain('ranges from 0 % (near, 10 dBm) to 100 % (near, 50 dBm)');
    expect(answers(html)[0]).toContain('differ most at 50 dBm: 100 % with near and 0 % with far.');
    const svg = plots['probability-link-c-i.svg'];
    expect(texts(svg)).toEqual(
      expect.arrayContaining(['radar transmitter power (dBm)', 'Probability of interference (%)', 'near', 'far']),
    );
    expect(new Set(svg.match(/stroke-dasharray="[^"]+"/g)).size).toBe(2);
    expect(svg.match(/class="mark-area /g)).toHaveLength(2);
    expect(html).toContain(svg);
    expect(openingCase(html)).toBe('far, 50 dBm');
  });

  test('without variants, the detail opens in the middle of the range', async () => {
    const { html } = await reportOf({ events: 200, sweep: { [POWER]: ['10 dBm', '15 dBm', '30 dBm', '50 dBm'] } });
    expect(openingCase(html)).toBe('30 dBm');
    expect(html).toContain('200 events; 200 eligible.');
  });

  test('of the figures that are 0 in every case, only the first criterion is plotted', async () => {
    const workspace = smallWorkspace({ events: 200, sweep: { [POWER]: ['0 dBm', '5 dBm'] } });
    Object.assign(workspace.systems.link.receiver, {
      noiseFloor: '-100 dBm',
      criteria: { 'C/I': '25 dB', 'I/N': '0 dB' },
    });
    const { html, plots } = await renderReport((await runWithFigures(workspace)).result);
    expect(Object.keys(plots)).toEqual(['probability-link-c-i.svg']);
    expect(texts(plots['probability-link-c-i.svg'])).toContain('100');
    expect(plain(html)).toContain('<th class="n">I/N above 0 dB</th>');
  });

  test('two axes give a heat map with each figure in its cell', async () => {
    const { plots } = await reportOf({ sweep: { ...NONE_TO_ALL, [EAST]: ['0.6 km', '100 km'] } });
    const svg = plots['probability-link-c-i.svg'];
    const cells = [
      ...svg
        .split('mark-text role-mark')[1]
        .split('</g>')[0]
        .matchAll(/translate\(([\d.]+),([\d.]+)\)[^>]*>([^<]+)/g),
    ];
    const inReadingOrder = cells.toSorted((a, b) => +a[2] - +b[2] || +a[1] - +b[1]).map((cell) => cell[3]);
    expect(inReadingOrder).toEqual(['0', '0', '0', '100']);
    expect(texts(svg)).toContain('placement x (km)');
  });

  test('a third axis is folded into its highest value, and the report says so', async () => {
    const sweep = { [EAST]: ['0.5 km', '0.6 km'], 'interference.0.placement.y': ['0.7 km', '0.8 km'], ...NONE_TO_ALL };
    const { html, plots } = await reportOf({ events: 50, sweep });
    expect(html).toContain('Each cell shows the highest value over radar transmitter power.');
    expect(texts(plots['probability-link-c-i.svg'].split('mark-text role-mark')[1].split('</g>')[0])).toEqual(
      new Array(4).fill('100'),
    );
  });

  test('an axis of words gives a row a word', async () => {
    const workspace = smallWorkspace({ sweep: { 'interference.0.propagation.environment': ['urban', 'open'] } });
    workspace.interference[0].propagation = { model: 'extended-hata', environment: 'urban', roof: 'above' };
    const { plots } = await renderReport((await runWithFigures(workspace)).result);
    expect(texts(plots['probability-link-c-i.svg'])).toEqual(expect.arrayContaining(['urban', 'open']));
  });

  test('each victim has its answer, and one without eligible events is unknown, not 0', async () => {
    const workspace = smallWorkspace({ sweep: NONE_TO_ALL });
    const { link } = workspace.systems;
    workspace.systems.deaf = { ...link, receiver: { ...link.receiver, sensitivity: '0 dBm' } };
    workspace.interference.push({ ...workspace.interference[0], to: 'deaf' });
    const { html, plots } = await renderReport((await runWithFigures(workspace)).result);
    expect(answers(html)).toEqual([expect.stringContaining('to link'), expect.stringMatching(/to deaf .* unknown/)]);
    expect(plots).not.toHaveProperty(['probability-deaf-c-i.svg']);
    expect(html).toContain('href="#warnings"');
  });
});

test('a network is told by its throughput loss', async () => {
  const { saved } = await runWithFigures(join(ROOT, 'examples', 'imt-adjacent-networks.yaml'), {
    events: 8,
    set: ['systems.incumbent.users.acs=30 dB'],
  });
  const { html, plots } = await renderReport(saved);
  const loss = saved.cases[0].victims.incumbent.estimates['throughputLoss.mean'].value;
  expect(Number(/mean throughput loss of incumbent is ([\d.]+) %/.exec(answers(html).join())![1])).toBeCloseTo(
    100 * loss,
    0,
  );
  expect(texts(plots['distribution-incumbent-sinr.svg'])).toEqual(expect.arrayContaining(['SINR', 'SINR, interfered']));
  expect(texts(plots['distribution-incumbent-throughput.svg'])).toContain('Throughput (Mbit/s)');
  expect(html).toContain('168 eligible, counting each receiver');
  expect(html).toContain('No event has any power from unwanted emissions.');
  expect(html.match(/(?<=<td>)iRSS[^<]*/g)).toEqual(['iRSS, blocking']);
});

describe('a saved result', async () => {
  const { saved } = await runWithFigures(smallWorkspace());

  test('says when it is partial', async () => {
    const { html } = await renderReport({ ...saved, run: { ...saved.run, partial: true } });
    expect(html).toContain('partial: the run stopped after 2,000 events');
  });

  test("shows a metric's distribution in one row, and its counts whole", async () => {
    const { link } = saved.cases[0].victims;
    const metrics = { mine: { level: link.signals.dRSS, count: 1234567 } };
    const cases = [{ ...saved.cases[0], victims: { link: { ...link, metrics } } }];
    const { html } = await renderReport({ ...saved, cases, figures: undefined });
    const rowOf = (name: string) => new RegExp(`<td>${name}</td>(.*?)</tr>`).exec(html)![1];
    expect(rowOf('mine.level')).toBe(rowOf('dRSS'));
    expect(rowOf('mine.count')).toBe('<td>1234567</td>');
  });

  test('without figures still gives the answer, and says what is missing', async () => {
    const { html, plots } = await renderReport({ ...saved, figures: undefined });
    expect(Object.keys(plots)).toEqual(['probability-link-c-i.svg']);
    expect(html).toContain('holds no curves, maps or patterns');
  });

  test('with damaged figures is refused by the place of the damage', async () => {
    const figures = { ...saved.figures, maps: [] };
    await expect(renderReport({ ...saved, figures })).rejects.toThrow(
      /figures\.cases\.0\.victims\.link\.maps\.0: .*damaged/,
    );
  });
});

describe('plotCurves', () => {
  const axes = { x: { title: 'Distance', unit: 'km' }, y: { title: 'Loss', unit: 'dB' } };
  const lineOf = (svg: string) =>
    / d="M([^"]+)"/
      .exec(svg.split('mark-line')[1])![1]
      .split('L')
      .map((point) => point.split(',').map(Number));

  test('on a logarithmic axis, decades are equally far apart', async () => {
    const curves = [
      {
        label: 'free space',
        points: [
          [10, 112],
          [0.1, 72],
          [1, 92],
        ] as const,
      },
    ];
    const svg = await plotCurves({ ...axes, curves, layout: 'log-x' });
    const [[a], [b], [c]] = lineOf(svg);
    expect(b - a).toBeGreaterThan(100);
    expect(c - b).toBeCloseTo(b - a, 1);
    expect(texts(svg)).toEqual(expect.arrayContaining(['Distance (km)', 'Loss (dB)', 'free space']));
  });

  test('polar angles run anticlockwise from the right', async () => {
    const curves = [
      {
        label: 'gain',
        points: [
          [0, 10],
          [90, 10],
        ] as const,
      },
    ];
    const points = lineOf(await plotCurves({ ...axes, curves, layout: 'polar' }));
    const [[x0, y0], [x90, y90]] = [points[0], points.at(-1)!];
    expect(x0 - x90).toBeGreaterThan(100);
    expect(y0 - y90).toBeCloseTo(x0 - x90, 1);
  });

  test('a long label is cut short, and does not widen the plot', async () => {
    const curves = [{ label: 'long '.repeat(100), points: [[0, 10]] as const }];
    const svg = await plotCurves({ ...axes, curves, layout: 'polar' });
    expect(texts(svg)).toContainEqual(expect.stringMatching(/^long .*…$/));
    expect(Number(/ width="(\d+)"/.exec(svg)![1])).toBeLessThan(550);
  });

  test('refuses what it cannot draw', async () => {
    const curves = [
      {
        label: '',
        points: [
          [0, 1],
          [1, 2],
        ] as const,
      },
    ];
    await expect(plotCurves({ ...axes, curves, layout: 'log-x' })).rejects.toThrow(
      '0 has no place on a logarithmic axis',
    );
    await expect(plotCurves({ ...axes, curves: [] })).rejects.toThrow('no finite value');
  });
});
