import { describe, expect, test } from 'vitest';
import { dB, expectWithin, freeSpaceDb, lin, meanOf, pair, simulate } from '../support/study.js';

/** What the interferer of `pair` delivers with no filter at all. */
const wholeDbm = (frequencyMHz = 1000) => 30 - freeSpaceDb(1, frequencyMHz);

const points = (rows, unit) => rows.map(([offset, level, ...rest]) => [`${offset} MHz`, `${level} ${unit}`, ...rest]);
const masked = (emissionMask, rest = {}) => ({ transmitter: { bandwidth: undefined, emissionMask, ...rest } });
const receiver = (bandwidthMHz, rest = {}) => ({ receiver: { bandwidth: `${bandwidthMHz} MHz`, ...rest } });

describe('unwanted emissions', () => {
  test('0 dBc in 100 MHz gives a co-channel victim of 30 MHz -5.229 dB', async () => {
    const mask = {
      referenceBandwidth: '100 MHz',
      points: points(
        [
          [-50, 0],
          [50, 0],
        ],
        'dBc',
      ),
    };
    expectWithin(
      await meanOf('iRSS.unwanted', pair({ interferer: masked(mask), victim: receiver(30) })),
      wholeDbm() - 5.229,
      5e-4,
    );
  });

  test('each point is brought to 1 MHz by its own reference bandwidth, then interpolated', async () => {
    const rows = [
      [-5, 0, '10 MHz'],
      [5, 0, '10 MHz'],
      [6, -50, '100 kHz'],
      [20, -60, '1 MHz'],
    ];
    const interferer = masked({ points: points(rows, 'dBc') });
    const actual = await meanOf(
      'iRSS.unwanted',
      pair({ interferer, victim: { frequency: '1008 MHz', ...receiver(7) } }),
    );
    const perMHzDb = (x) => (x < 5 ? -10 : x < 6 ? -10 - 30 * (x - 5) : -40 - (20 * (x - 6)) / 14);
    let share = 0;
    for (let x = 4.5 + 5e-5; x < 11.5; x += 1e-4) share += lin(perMHzDb(x)) * 1e-4;
    expectWithin(actual, wholeDbm() + dB(share), 1e-5);
  });

  test('the offset is the victim less the interferer', async () => {
    const rows = [
      [-2, -60],
      [-0.1, -60],
      [-0.1, 0],
      [0.1, 0],
      [0.1, -30],
      [2, -30],
    ];
    const interferer = masked({ referenceBandwidth: '200 kHz', points: points(rows, 'dBc') });
    expectWithin(
      await meanOf('iRSS.unwanted', pair({ interferer, victim: { frequency: '1001 MHz' } })),
      wholeDbm() - 30,
      1e-6,
    );
  });

  test('random offsets give the same as each offset alone', async () => {
    const rows = [
      [0, 0],
      [0.1, 0],
      [0.3, -40],
      [0.8, -40],
      [3, -160],
    ];
    const interferer = masked({ referenceBandwidth: '200 kHz', symmetric: true, points: points(rows, 'dBc') });
    const { plan } = await simulate(
      pair({ interferer, victim: { frequency: { uniform: ['997.1 MHz', '1002.9 MHz'] } } }),
    );
    const [{ victim, signals }] = plan.victims[0];
    const [frequencies, levels] = plan.evaluate(
      [victim.reception.band.centreMHz, signals['iRSS.unwanted'].value],
      0,
      40,
    );
    for (const [i, frequency] of frequencies.entries()) {
      expectWithin(
        levels[i],
        await meanOf('iRSS.unwanted', pair({ interferer, victim: { frequency: `${frequency} MHz` } })),
        1e-6,
      );
    }
  });

  test('the floor is compared after integration, and power control does not lower it', async () => {
    const flat = (level, unit) => ({
      referenceBandwidth: '200 kHz',
      symmetric: true,
      points: points(
        [
          [0, level],
          [5, level],
        ],
        unit,
      ),
    });
    const withPower = (power) => {
      const interferer = masked(flat(-60, 'dBc'), { power, emissionFloor: flat(-36, 'dBm') });
      return meanOf('iRSS.unwanted', pair({ interferer, victim: { frequency: '1002 MHz' } }));
    };
    expectWithin(await withPower('30 dBm'), -30 - freeSpaceDb(1), 1e-6);
    expectWithin(await withPower('10 dBm'), -36 - freeSpaceDb(1), 1e-6);
  });

  test('a 10 MHz interferer half inside the band is 3.01 dB down', async () => {
    const workspace = pair({
      interferer: { transmitter: { bandwidth: '10 MHz' } },
      victim: { frequency: '1010 MHz', ...receiver(20) },
    });
    expectWithin(await meanOf('iRSS.unwanted', workspace), wholeDbm() - 3.0103, 1e-4);
  });

  test('ACLR 45 dB with ACS 33 dB gives 32.73 dB', async () => {
    const interferer = { transmitter: { bandwidth: '10 MHz', aclr: '45 dB' } };
    const { victim } = await simulate(
      pair({ interferer, victim: { frequency: '1010 MHz', ...receiver(10, { acs: '33 dB' }) } }),
    );
    expectWithin(wholeDbm() - victim.signals['iRSS.all'].mean, 32.73, 0.005);
    expectWithin(wholeDbm() - victim.signals['iRSS.unwanted'].mean, 45, 1e-6);
    expectWithin(wholeDbm() - victim.signals['iRSS.blocking'].mean, 33, 1e-6);
  });

  test('a mask from a file gives what its points give', async () => {
    const files = {
      'mask.csv': 'Our mask\r\n\r\nOffset [kHz];Level [dBc]\r\n0;0\r\n100;0\r\n150,5;-40\r\n900;-60\r\n',
    };
    const inline = points(
      [
        [0, 0],
        [0.1, 0],
        [0.1505, -40],
        [0.9, -60],
      ],
      'dBc',
    );
    const run = (source) =>
      meanOf(
        'iRSS.unwanted',
        pair({
          interferer: masked({ referenceBandwidth: '200 kHz', symmetric: true, ...source }),
          victim: { frequency: '1000.21 MHz' },
        }),
        { files },
      );
    expect(await run({ file: 'mask.csv' })).toBe(await run({ points: inline }));
  });

  test.each([
    ['one point', [[0, 0]], '1000 MHz', /only one point/],
    [
      'falling offsets',
      [
        [1, 0],
        [-1, 0],
      ],
      '1000 MHz',
      /rising offset/,
    ],
    [
      'too short a reach',
      [
        [-1, 0],
        [1, 0],
      ],
      '1000.95 MHz',
      /covers offsets of -1 to 1 MHz.* 0.85 to 1.05 MHz/,
    ],
    [
      'one side only',
      [
        [0, 0],
        [1, 0],
      ],
      '1000 MHz',
      /symmetric: true/,
    ],
    [
      'too short a reach for a range',
      [
        [-1, 0],
        [1, 0],
      ],
      { uniform: ['1000 MHz', '1001 MHz'] },
      /-0.1 to 1.1 MHz/,
    ],
    [
      'too short a reach for one event',
      [
        [-1, 0],
        [1, 0],
      ],
      { gaussian: { mean: '1000 MHz', sd: '1 MHz' } },
      /in event \d+/,
    ],
  ])('a mask with %s is refused', async (_, rows, frequency, message) => {
    const interferer = masked({ referenceBandwidth: '2 MHz', points: points(rows, 'dBc') });
    const run = simulate(pair({ interferer, victim: { frequency }, events: 200 }));
    await expect(run).rejects.toMatchObject({ name: 'InputError', message: expect.stringMatching(message) });
    await expect(run).rejects.toThrow(/study.json:\d+: systems.interferer.transmitter.emissionMask/);
  });
});

describe('blocking', () => {
  const blocked = (offsetMHz, interferer, victimMHz, mask) =>
    pair({
      interferer: { frequency: `${1000 + offsetMHz} MHz`, ...interferer },
      victim: receiver(victimMHz, { blocking: { mode: 'attenuation', mask } }),
    });
  const attenuationDb = async (offsetMHz, ...rest: [any, any, any]) =>
    wholeDbm(1000 + offsetMHz) - (await meanOf('iRSS.blocking', blocked(offsetMHz, ...rest)));

  // From SEAMCAT 5.5's own tables. The last reaches beyond the mask, whose end level is held.
  test.each([
    [0, 6.964458],
    [30, 9.003853],
    [48.6, 9.973235],
    [78, 19.448911],
    [-78, 19.448911],
  ])("is averaged over the interferer's bandwidth at %d MHz", async (offsetMHz, expectedDb) => {
    const mask = {
      symmetric: true,
      points: points(
        [
          [0, 0],
          [30, 3],
          [36, 20],
          [80, 60],
        ],
        'dB',
      ),
    };
    expectWithin(
      await attenuationDb(offsetMHz, { transmitter: { bandwidth: '97.2 MHz' } }, 30, mask),
      expectedDb,
      1e-6,
    );
  });

  test("takes the signal's width from where its mask is 23 dB down, and the offset as interferer less victim", async () => {
    const emissionMask = {
      referenceBandwidth: '2 MHz',
      points: points(
        [
          [-9, -46],
          [-2, -46],
          [-1, 0],
          [2, 0],
          [3, -46],
          [9, -46],
        ],
        'dBc',
      ),
    };
    const mask = {
      points: points(
        [
          [-9, 90],
          [5, 90],
          [5, 20],
          [9, 20],
        ],
        'dB',
      ),
    };
    // The signal spans 2.5 to 6.5 MHz above the victim.
    expectWithin(
      await attenuationDb(4, masked(emissionMask), 0.2, mask),
      -dB((2.5 * lin(-90) + 1.5 * lin(-20)) / 4),
      1e-6,
    );
  });

  test("leaves a signal inside the victim's band to the unwanted emissions", async () => {
    const mask = {
      symmetric: true,
      points: points(
        [
          [0, 0],
          [1, 40],
        ],
        'dB',
      ),
    };
    const { victim } = await simulate(blocked(0, {}, 0.2, mask));
    expect(victim.signals['iRSS.blocking']).toMatchObject({ mean: null, infinite: 1 });
    expectWithin(victim.signals['iRSS.all'].mean, wholeDbm(), 1e-6);
  });
});

describe('intermodulation and overloading', () => {
  const signals = (receiverParts, carriers) => {
    const workspace = pair({
      victim: { receiver: { sensitivity: '-100 dBm', ...receiverParts } },
      interferer: { transmitter: { aclr: '200 dB' } },
    });
    const [entry] = workspace.interference;
    // A minimum coupling loss above the path's loss sets each level exactly.
    const interference = carriers.map(([frequencyMHz, levelDbm]) => ({
      ...entry,
      frequency: `${frequencyMHz} MHz`,
      placement: { model: 'fixed', x: '1 m' },
      minimumCouplingLoss: `${30 - levelDbm} dB`,
    }));
    return simulate({ ...workspace, interference });
  };
  const rejection = { intermodulation: { rejection: '60 dB' } };

  test('two signals at the test level give a product at the noise floor', async () => {
    const testDbm = -100 + dB(2) + 60;
    const { victim } = await signals(rejection, [
      [1001, testDbm],
      [1002, testDbm],
    ]);
    expectWithin(victim.signals['iRSS.intermodulation'].mean, -110, 1e-6);
    expect(victim.probability['I/N'].intermodulation.value).toBe(1);
    expect(victim.probability['I/N'].unwanted.value).toBe(0);
    expect(victim.interferers.map(({ alone }) => alone.value)).toEqual([0, 0]);
  });

  test('the nearer signal counts twice, and a product outside the band not at all', async () => {
    const { victim } = await signals(rejection, [
      [1001, -30],
      [1002, -45],
      [1007, -20],
    ]);
    expectWithin(victim.signals['iRSS.intermodulation'].mean, 2 * -30 - 45 - 180 + 300 - 3 * dB(2) - 110, 1e-6);
  });

  test('a rejection curve weighs every ordered pair, and must cover them', async () => {
    const curve = (reachMHz) => ({
      intermodulation: {
        rejection: {
          symmetric: true,
          points: points(
            [
              [0, 60],
              [reachMHz, 60 + reachMHz],
            ],
            'dB',
          ),
        },
      },
    });
    const { victim } = await signals(curve(10), [
      [1001, -30],
      [1002, -30],
    ]);
    expectWithin(
      victim.signals['iRSS.intermodulation'].mean,
      dB(lin(-180) + lin(-189)) - 90 + 300 - 3 * dB(2) - 110,
      1e-6,
    );
    await expect(
      signals(curve(2), [
        [1001, -30],
        [1002, -30],
      ]),
    ).rejects.toThrow(/needed at 3 MHz/);
  });

  test('overloading adds equal frequencies only, and is no part of I', async () => {
    const overloading = {
      threshold: '-31 dBm',
      filter: {
        symmetric: true,
        points: points(
          [
            [0, 0],
            [10, 10],
          ],
          'dB',
        ),
      },
    };
    const apart = await signals({ overloading }, [
      [1003, -30],
      [997, -30],
    ]);
    expectWithin(apart.victim.signals.overloadingMargin.mean, -2, 1e-6);
    expect(apart.victim.probability['I/N'].all.value).toBe(0);
    const { victim } = await signals({ overloading }, [
      [1003, -30],
      [1005, -40],
      [1003, -30],
    ]);
    expectWithin(victim.signals.overloadingMargin.mean, dB(2) - 2, 1e-6);
    expect(victim.probability['I/N']).toMatchObject({
      unwanted: { value: 0 },
      overloading: { value: 1 },
      all: { value: 1 },
    });
  });
});

describe('warnings', () => {
  const criteria = (given) => ({ victim: { dRSS: '-50 dBm', receiver: { criteria: given } } });
  const blocking = (mask) => ({ victim: { receiver: { blocking: { mode: 'attenuation', mask } } } });
  const DOUBTFUL = [
    [
      'mask-power',
      {
        interferer: masked({
          referenceBandwidth: '10 kHz',
          points: points(
            [
              [-1, 0],
              [1, 0],
            ],
            'dBc',
          ),
        }),
      },
    ],
    [
      'negative-attenuation',
      blocking({
        symmetric: true,
        points: points(
          [
            [0, 0],
            [1, -40],
          ],
          'dB',
        ),
      }),
    ],
    ['blocking-counted-twice', blocking('0 dB')],
    [
      'one-sided-mask',
      {
        ...blocking({
          points: points(
            [
              [0, 0],
              [1, 40],
            ],
            'dB',
          ),
        }),
        interferer: { frequency: '999.9 MHz' },
      },
    ],
    ['inconsistent-criteria', criteria({ 'I/N': '-6 dB', '(N+I)/N': '3 dB' })],
    ['inconsistent-criteria', criteria({ 'C/I': '25 dB', 'C/(N+I)': '16 dB' })],
    ['no-leakage', { interferer: { frequency: '1001 MHz' } }],
    ['no-eligible-events', { victim: { dRSS: '-120 dBm', receiver: { sensitivity: '-100 dBm' } } }],
    [
      'harmed-by-noise',
      { victim: { dRSS: '-100 dBm', receiver: { criteria: { 'C/(N+I)': '13 dB', 'I/N': undefined } } } },
    ],
    [
      'zero-length-link',
      {
        victim: {
          transmitter: { power: '0 dBm', height: '30 m', antenna: { model: 'omni', gain: '0 dBi' } },
          link: { placement: { model: 'fixed' }, propagation: { model: 'free-space' } },
        },
      },
    ],
    ['two-path-models', { entry: { propagation: [{ model: 'free-space' }, { model: 'free-space' }] } }],
  ] as const;

  test.each(DOUBTFUL)('%s is given with its line, and can be silenced', async (code, changes) => {
    expect((await simulate(pair(changes))).warnings).toMatchObject([
      { code, file: 'study.json', line: expect.any(Number) },
    ]);
    expect((await simulate(pair({ ...changes, silence: [code] }))).codes).toEqual([]);
  });

  test('noise alone harms no event when the sensitivity is the noise plus C/(N+I)', async () => {
    const receiver = { sensitivity: '-94 dBm', criteria: { 'C/(N+I)': '16 dB' } };
    const dRSS = { choice: ['-100 dBm', '-94 dBm', '-93.99 dBm'] };
    expect((await simulate(pair({ events: 100, victim: { dRSS, receiver } }))).codes).toEqual([]);
  });

  test('a constant blocking mask is fine beside the band', async () => {
    const interferer = { frequency: '1000.2 MHz', transmitter: { aclr: '40 dB' } };
    expect((await simulate(pair({ ...blocking('30 dB'), interferer }))).codes).toEqual([]);
  });
});
