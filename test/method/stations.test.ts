import { describe, expect, test } from 'vitest';
import {
  at,
  expectLaw,
  expectShare,
  expectWithin,
  freeSpaceDb,
  meanOf,
  omni,
  pair,
  phi,
  simulate,
} from '../support/study.js';

const WHOLE_DBM = 30 - freeSpaceDb(1);
const FREE_SPACE = { model: 'free-space' };
const degrees = (radians) => (radians * 180) / Math.PI;

async function samples(workspace, signals: string[], events = 20_000) {
  const { plan } = await simulate(workspace);
  return plan.evaluate(
    signals.map((name) => plan.victims[0][0].signals[name].value),
    0,
    events,
  );
}

describe('pointing', () => {
  /** Its gain reads out the direction: -0.1 dB a degree anticlockwise, or -0.1 dB a degree below the zenith. */
  const gauge = (cut) => ({
    model: 'pattern',
    gain: '0 dBi',
    ...(cut === 'azimuth'
      ? {
          horizontal: [
            ['0 deg', '0 dB'],
            ['359 deg', '-35.9 dB'],
          ],
        }
      : {
          vertical: [
            ['-90 deg', '-18 dB'],
            ['90 deg', '0 dB'],
          ],
        }),
  });
  const seen = async (cut, pointing, [xKm, yKm, heightM], victim = {}) => {
    const workspace = pair({
      victim: { ...victim, receiver: { height: '1000 m', antenna: gauge(cut), pointing } },
      interferer: { transmitter: { height: `${heightM} m` } },
      entry: { placement: at(xKm, yKm) },
    });
    const gainDb = (await meanOf('iRSS.all', workspace)) - 30 + freeSpaceDb(Math.hypot(xKm, yKm, heightM / 1000 - 1));
    return cut === 'azimuth' ? -10 * gainDb : 90 + 10 * gainDb;
  };

  test('azimuths of -30 and 330 degrees are the same', async () => {
    for (const azimuth of ['-30 deg', '330 deg', '690 deg'])
      expectWithin(await seen('azimuth', { azimuth }, [0, 1, 1000]), 120, 1e-5);
  });

  test('a downtilt lowers the beam in front and raises it behind', async () => {
    expectWithin(await seen('elevation', { elevation: '-10 deg' }, [1, 0, 1000]), 10, 1e-5);
    expectWithin(await seen('elevation', { elevation: '-10 deg' }, [-1, 0, 1000]), -10, 1e-5);
    expectWithin(await seen('elevation', { elevation: '-10 deg' }, [0, 1, 1000]), 0, 1e-5);
  });

  test('an oblique direction agrees with the projection on the turned axes', async () => {
    const [azimuth, tilt] = [1, -0.4];
    const forward = [Math.cos(tilt) * Math.cos(azimuth), Math.cos(tilt) * Math.sin(azimuth), Math.sin(tilt)];
    const left = [-Math.sin(azimuth), Math.cos(azimuth), 0];
    const up = [-Math.sin(tilt) * Math.cos(azimuth), -Math.sin(tilt) * Math.sin(azimuth), Math.cos(tilt)];
    const along = (axis) => -0.5 * axis[0] + 0.7 * axis[1] - 0.6 * axis[2];
    const pointing = { azimuth: `${azimuth} rad`, elevation: `${tilt} rad` };
    expectWithin(
      await seen('azimuth', pointing, [-0.5, 0.7, 400]),
      degrees(Math.atan2(along(left), along(forward))),
      1e-5,
    );
    expectWithin(
      await seen('elevation', pointing, [-0.5, 0.7, 400]),
      degrees(Math.asin(along(up) / Math.hypot(0.5, 0.7, 0.6))),
      1e-5,
    );
  });

  test('an antenna aimed at its partner tilts to it even with no offset', async () => {
    const victim = { transmitter: { power: '0 dBm', height: '0 m', antenna: omni() }, link: { placement: at(0, 1) } };
    const pointing = { azimuthFrom: 'partner', elevationFrom: 'partner' };
    expectWithin(await seen('elevation', pointing, [0, 2, 1000], victim), 45, 1e-5);
    await expect(seen('elevation', pointing, [0, 2, 1000])).rejects.toThrow(/pointing: .* has no link/);
  });

  test('interferers aim at their own receiver, or at a central one', async () => {
    const interferer = {
      transmitter: { antenna: gauge('azimuth'), pointing: { azimuthFrom: 'partner' } },
      receiver: { height: '30 m', antenna: omni() },
      link: { placement: at(0, -1) },
    };
    expectWithin(await meanOf('iRSS.all', pair({ interferer })), WHOLE_DBM - 9, 1e-6);
    const placement = { model: 'disc', x: '1 km', y: '-2 km', radius: '2 km', distanceFactor: 1, azimuth: '90 deg' };
    expectWithin(
      await meanOf('iRSS.all', pair({ interferer, entry: { placement, centralReceiver: true } })),
      WHOLE_DBM - 27,
      1e-6,
    );
  });
});

describe('losses', () => {
  test('the minimum coupling loss bounds the loss with both gains in it', async () => {
    const changes = { victim: { receiver: { antenna: omni(10) } }, interferer: { transmitter: { antenna: omni(5) } } };
    expectWithin(await meanOf('iRSS.all', pair({ ...changes, entry: { minimumCouplingLoss: '85 dB' } })), -55, 1e-6);
    expectWithin(
      await meanOf('iRSS.all', pair({ ...changes, entry: { minimumCouplingLoss: '70 dB' } })),
      WHOLE_DBM + 15,
      1e-6,
    );
    expectWithin(await meanOf('iRSS.all', pair({ ...changes, entry: { placement: at(0) } })), 30, 1e-6);
  });

  test("a station's additional loss is on every path that ends there", async () => {
    const { victim } = await simulate(
      pair({
        victim: {
          transmitter: { power: '30 dBm', height: '30 m', antenna: omni(), additionalLoss: '1 dB' },
          receiver: { additionalLoss: '2 dB' },
          link: { placement: at(1), propagation: FREE_SPACE },
        },
        interferer: { transmitter: { additionalLoss: '4 dB' } },
      }),
    );
    expectWithin(victim.signals.dRSS.mean, WHOLE_DBM - 3, 1e-6);
    expectWithin(victim.signals['iRSS.all'].mean, WHOLE_DBM - 6, 1e-6);
  });

  test('the walls of both ends add in mean and in variance', async () => {
    const indoor = (wallLoss, wallLossSd) => ({ indoor: { wallLoss, wallLossSd } });
    const workspace = pair({
      victim: { receiver: indoor('10 dB', '3 dB') },
      interferer: { transmitter: indoor('5 dB', '4 dB') },
    });
    expectLaw((await samples(workspace, ['iRSS.all'], 4000))[0], (level) => phi((level - WHOLE_DBM + 15) / 5));
  });

  test('a station is indoors for all its paths or for none', async () => {
    const victim = {
      transmitter: { power: '30 dBm', height: '30 m', antenna: omni() },
      receiver: { indoor: { probability: '30 %', wallLoss: '10 dB', wallLossSd: '0 dB' } },
      link: { placement: at(0, 1), propagation: FREE_SPACE },
    };
    const [wanted, interfering] = await samples(pair({ victim }), ['dRSS', 'iRSS.all']);
    expect(wanted.every((level, i) => Math.abs(level - interfering[i]) < 1e-6)).toBe(true);
    expectShare(wanted.filter((level) => level < WHOLE_DBM - 9.99).length / wanted.length, 0.3, wanted.length);
  });

  test('Hata adds the wall loss once, and building entry loss takes its place', async () => {
    const hata = { model: 'extended-hata', environment: 'urban', variation: false };
    const level = (propagation, wallLoss?) =>
      meanOf(
        'iRSS.all',
        pair({
          victim: { receiver: { indoor: wallLoss && { wallLoss, wallLossSd: '0 dB' } } },
          entry: { propagation },
        }),
      );
    expectWithin((await level(hata)) - (await level(hata, '12 dB')), 12, 1e-6);
    const stack = [hata, { model: 'p2109', building: 'traditional' }];
    expect(await level(stack, '12 dB')).toBe(await level(stack, '40 dB'));
    expect(await level(stack, '12 dB')).toBeLessThan(await level(hata));
  });

  test('models are chosen by distance, and a gap between their ranges is refused', async () => {
    const hata = { model: 'extended-hata', environment: 'urban', variation: false };
    const placement = { model: 'fixed', x: { choice: ['1 km', '3 km'] } };
    const ranged = (from) =>
      pair({
        entry: {
          placement,
          propagation: [
            { ...FREE_SPACE, range: ['0 km', '2 km'] },
            { ...hata, range: [from] },
          ],
        },
        events: 50,
      });
    const { min, max } = (await simulate(ranged('2 km'))).victim.signals['iRSS.all'];
    expectWithin(max, WHOLE_DBM, 1e-6);
    expectWithin(min, await meanOf('iRSS.all', pair({ entry: { placement: at(3), propagation: hata } })), 1e-6);
    await expect(simulate(ranged('4 km'))).rejects.toThrow(/No path model's range covers/);
  });
});

describe("a model's valid range", () => {
  const hata = (placement, rest = {}) =>
    pair({ entry: { placement, propagation: { model: 'extended-hata', environment: 'open' } }, events: 4000, ...rest });

  test('is kept before the run where that can be known', async () => {
    await expect(simulate(hata(at(1), { interferer: { frequency: '3.5 GHz' } }))).rejects.toThrow(
      /30 to 3000 MHz, but here it is 3500 MHz/,
    );
    await expect(simulate(hata({ model: 'disc', radius: '120 km' }))).rejects.toThrow(
      /0 to 100 km, but here it is 0 to 120 km/,
    );
  });

  test('is otherwise counted and reported', async () => {
    const { warnings } = await simulate(hata({ model: 'disc', radius: '200 km' }, { extrapolate: true }));
    expect(warnings.map(({ code }) => code)).toEqual(['outside-valid-range']);
    expectShare(Number(/(\d+) of 4000/.exec(warnings[0].message)![1]) / 4000, 0.75, 4000);
    expect((await simulate(hata({ model: 'closest', density: '0.0001 /km2' }))).codes).toEqual(['outside-valid-range']);
    expect((await simulate(hata({ model: 'closest', density: '1 /km2' }))).codes).toEqual([]);
  });
});

describe('a transmitter', () => {
  test.each([
    [-3, 0],
    [4.9, 0],
    [5, -5],
    [17, -15],
    [22, -22],
    [40, -22],
  ])('with %d dB to spare changes its power by %d dB', async (excessDb, changeDb) => {
    const interferer = {
      transmitter: { powerControl: { threshold: `${WHOLE_DBM + 7 - excessDb} dBm`, step: '5 dB', range: '22 dB' } },
      receiver: { height: '30 m', antenna: omni(7) },
      link: { placement: at(0, 1), propagation: FREE_SPACE },
    };
    expectWithin(await meanOf('iRSS.all', pair({ interferer })), WHOLE_DBM + changeDb, 1e-6);
  });

  test('needs a link for power control', async () => {
    const powerControl = { threshold: '-80 dBm', step: '5 dB', range: '20 dB' };
    await expect(simulate(pair({ interferer: { transmitter: { powerControl } } }))).rejects.toThrow(/needs a link/);
  });

  test('is on for its duty cycle, each on its own', async () => {
    const { victim } = await simulate(
      pair({
        interferer: { transmitter: { dutyCycle: '10 %' } },
        entry: { placement: { ...at(1), count: 3 } },
        events: 20_000,
      }),
    );
    expectShare(victim.probability['I/N'].all.value, 1 - 0.9 ** 3, 20_000);
    expectShare(victim.signals['iRSS.all'].infinite / 20_000, 0.9 ** 3, 20_000);
  });
});

describe('a receiver', () => {
  const judged = (criteria, rest = {}) =>
    simulate(
      pair({
        victim: {
          dRSS: '-40 dBm',
          receiver: { criteria: { 'I/N': undefined, ...criteria }, noiseFloor: `${WHOLE_DBM} dBm`, ...rest },
        },
      }),
    );

  test.each([
    ['C/I', -40 - WHOLE_DBM, -1],
    ['C/(N+I)', -40 - WHOLE_DBM - 10 * Math.log10(2), -1],
    ['(N+I)/N', 10 * Math.log10(2), 1],
    ['I/N', 0, 1],
  ])('is harmed when %s equals its threshold', async (criterion, ratioDb, safer) => {
    const { victim } = await judged({ [criterion]: `${ratioDb} dB` });
    expectWithin(victim.signals[criterion].mean, ratioDb, 1e-6);
    expect(victim.probability[criterion].all.value).toBe(1);
    expect(
      (await judged({ [criterion]: `${ratioDb + safer * 0.001} dB` })).victim.probability[criterion].all.value,
    ).toBe(0);
  });

  test('has no probability when its signal is only at the sensitivity', async () => {
    const { victim } = await judged({ 'I/N': '0 dB' }, { sensitivity: '-40 dBm' });
    expect(victim).toMatchObject({
      eligible: 0,
      worstEvent: null,
      probability: { 'I/N': { all: { value: null, interval: null } } },
    });
  });

  test('works out its noise, and limits the wanted signal to its dynamic range', async () => {
    const victim = {
      transmitter: { power: '30 dBm', height: '30 m', antenna: omni() },
      receiver: { noiseFloor: undefined, noiseFigure: '7 dB', sensitivity: '-100 dBm', dynamicRange: '20 dB' },
      link: { placement: at(1), propagation: FREE_SPACE },
    };
    const { signals } = (await simulate(pair({ victim }))).victim;
    expectWithin(WHOLE_DBM - signals['I/N'].mean, -173.975 + 10 * Math.log10(200e3) + 7, 1e-3);
    expect(signals.dRSS.mean).toBe(-80);
  });

  test('is refused a criterion that it cannot be judged by', async () => {
    await expect(simulate(pair({ victim: { receiver: { criteria: { 'C/I': '9 dB' } } } }))).rejects.toThrow(
      /C\/I needs a wanted signal/,
    );
    await expect(simulate(pair({ victim: { receiver: { noiseFloor: undefined } } }))).rejects.toThrow(
      /needs the noise level/,
    );
  });
});
