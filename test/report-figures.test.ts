import { join } from 'node:path';
import { lookUp, wrapDeg } from '@guardband/core/plugin';
import { addFigures } from '@guardband/report';
import { describe, expect, test } from 'vitest';
import { FOUNDING_STUDY, ROOT } from './support/cli.js';
import { runWithFigures, smallWorkspace } from './support/report.js';

const POWER = 'systems.radar.transmitter.power';

describe('a study that can be worked by hand', async () => {
  const { figures } = (await runWithFigures(smallWorkspace({ sweep: { [POWER]: ['30 dBm', '40 dBm'] } }))).saved;
  const [weak, strong] = figures.cases.map(({ victims }) => victims.link);

  test('the curve of a uniform signal is straight', () => {
    figures.percents.forEach((percent, i) => {
      const share = percent / 100;
      const tolerance = 4 * 20 * Math.sqrt((share * (1 - share)) / 2000) + 0.1;
      expect(Math.abs(figures.quantiles[weak.signals.dRSS][i] - (-90 + 20 * share))).toBeLessThan(tolerance);
    });
  });

  test('the emission has the density of its channel and of its leakage', () => {
    const emission = figures.emissions[weak.emissions[0]];
    expect(lookUp(emission, 1002.3)).toBeCloseTo(30, 1);
    expect(lookUp(emission, 1001.4)).toBeCloseTo(-10, 1);
    expect(emission.victimBandMHz).toEqual([999.75, 1000.25]);
    expect(emission.inBandDbm).toBeCloseTo(-10 + 10 * Math.log10(0.5), 1);
    expect(figures.emissions[strong.emissions[0]].inBandDbm).toBeCloseTo(emission.inBandDbm + 10, 1);
  });

  test('the map has the interferer where the workspace puts it', () => {
    expect(figures.maps[weak.maps[0]].groups).toMatchObject([
      { role: 'victim', xKm: [0], yKm: [0] },
      { role: 'interferer', name: 'radar', xKm: [0.6], yKm: [-0.8] },
    ]);
  });

  test('cases share the figures that the sweep leaves alone', () => {
    expect([strong.signals.dRSS, strong.maps, strong.patterns]).toEqual([weak.signals.dRSS, weak.maps, weak.patterns]);
    expect(strong.signals['C/I']).not.toBe(weak.signals['C/I']);
  });
});

test('the switched beam on the map covers the wanted transmitter, and is 30° wide', async () => {
  const { figures } = (await runWithFigures(FOUNDING_STUDY, { events: 256, variant: 'switched-beam' })).saved;
  const { maps, missing } = figures.cases[0].victims.fm;
  expect(missing).toEqual([]);
  expect(maps).toHaveLength(4);
  for (const { groups, lobe } of maps.map((place) => figures.maps[place])) {
    const [, wanted, interferers] = groups;
    const bearingDeg = (Math.atan2(wanted.yKm[0], wanted.xKm[0]) * 180) / Math.PI;
    const middleDeg = 30 * Math.floor(bearingDeg / 30) + 15;
    const gainAt = (offsetDeg) => lookUp(lobe, wrapDeg(middleDeg + offsetDeg));
    expect([-13, 13, 180].map(gainAt)).toEqual([9 - 2.5, 9 - 2.5, 9 - 40]);
    expect([-17, 17].map(gainAt)).toEqual([9 - 20, 9 - 20]);
    expect(interferers.xKm).toHaveLength(9);
  }
});

test('a downtilt points below the horizon in the vertical cut', async () => {
  const workspace = smallWorkspace();
  workspace.systems.link.receiver.antenna = { model: 'tr36814', gain: '15 dBi', electricalDowntilt: '8 deg' };
  const { figures } = (await runWithFigures(workspace)).saved;
  const vertical = figures.patterns[0].cuts.find(({ label }) => label === 'Vertical');
  expect(lookUp(vertical, -8)).toBeCloseTo(15, 1);
  expect(lookUp(vertical, 8)).toBeLessThan(0);
});

test('a one-sided mask that only just covers the victim is drawn as far as it goes', async () => {
  const workspace = smallWorkspace();
  const { power, height, antenna } = workspace.systems.radar.transmitter;
  const points = [
    ['-2.25 MHz', '-50 dBc'],
    ['-0.5 MHz', '0 dBc'],
    ['0 MHz', '0 dBc'],
  ];
  workspace.systems.radar.transmitter = {
    power,
    height,
    antenna,
    emissionMask: { referenceBandwidth: '1 MHz', points },
  };
  const { figures } = (await runWithFigures(workspace)).saved;
  const [emission] = figures.emissions;
  expect(emission.x[0]).toBeGreaterThanOrEqual(999.75);
  expect(lookUp(emission, 1000.625)).toBeCloseTo(30 - 25, 0);
});

test('a network has its sites, beams and power, and drawing it leaves the plan as it was', async () => {
  const { saved, result, plan, outcome } = await runWithFigures(join(ROOT, 'examples', 'imt-adjacent-networks.yaml'), {
    events: 20,
    set: ['systems.incumbent.users.acs=30 dB'],
  });
  const { maps, emissions, cases } = saved.figures;
  const sites = maps[0].groups.find(({ role }) => role === 'interferer');
  expect(sites.beamsDeg.map((beams) => beams.length)).toEqual(new Array(19).fill(3));
  expect([sites.xKm[0], sites.yKm[0]]).toEqual([0.375, 0.2165]);
  // Three sectors of 46 dBm, in 50 resource blocks of 180 kHz.
  expect(lookUp(emissions[0], 2150)).toBeCloseTo(46 + 10 * Math.log10(3 / 9), 1);
  expect(Object.keys(cases[0].victims.incumbent.signals)).toEqual(expect.arrayContaining(['SINR', 'throughput']));
  const { cases: again, warnings } = plan.read(plan.simulate(0, 20));
  expect([again, warnings]).toEqual([result.cases, result.warnings]);
  expect(addFigures(result, plan, outcome).figures).toEqual(saved.figures);
});

test('a figure that cannot be made is named, and the others are kept', async () => {
  const workspace = smallWorkspace();
  workspace.systems.radar.transmitter.dutyCycle = '0 %';
  const { emissions, patterns, missing } = (await runWithFigures(workspace)).saved.figures.cases[0].victims.link;
  expect(missing).toEqual([expect.stringMatching(/emission of radar .* silent/)]);
  expect([emissions.length, patterns.length]).toEqual([0, 2]);
});

test('a big sweep keeps detail for the same points of each variant, from first to last', async () => {
  const variants = { near: {}, far: { 'interference.0.placement.x': '5 km' } };
  const sweep = { [POWER]: { from: '0 dBm', to: '50 dBm', step: '0.5 dB' } };
  const { saved } = await runWithFigures(smallWorkspace({ events: 16, variants, sweep }));
  const powers = (variant) =>
    saved.figures.cases
      .map(({ index }) => saved.cases[index])
      .filter((of) => of.variant === variant)
      .map((of) => of.sweep[POWER]);
  expect(powers('near')).toHaveLength(60);
  expect([powers('near')[0], powers('near').at(-1)]).toEqual([0, 50]);
  expect(powers('far')).toEqual(powers('near'));
});
