import { describe, expect, test } from 'vitest';
import { at, expectWithin, meanOf, merged, omni, pair, simulate } from '../support/study.js';

// The worked examples of the SEAMCAT Handbook (ECC Report 252), chapter 4.
describe("the Handbook's examples", () => {
  const flatMask = (level) => [
    ['0 kHz', '0 dBc'],
    ['100 kHz', '0 dBc'],
    ['100 kHz', level],
    ['1 MHz', level],
  ];
  const example = (changes = {}) =>
    pair(
      merged(
        {
          victim: {
            transmitter: { power: '30 dBm', height: '30 m', antenna: omni(9) },
            receiver: {
              antenna: omni(9),
              sensitivity: '-94 dBm',
              criteria: { 'C/I': '19 dB', 'C/(N+I)': '16 dB', '(N+I)/N': '3 dB', 'I/N': '0 dB' },
            },
            link: { placement: at(2, 2), propagation: { model: 'free-space' } },
          },
          interferer: {
            transmitter: {
              power: '33 dBm',
              antenna: omni(11),
              bandwidth: undefined,
              emissionMask: { referenceBandwidth: '200 kHz', symmetric: true, points: flatMask('-23 dBc') },
            },
          },
          entry: { placement: at(4, 4) },
        },
        changes,
      ),
    );
  const adjacent = (blocking?) =>
    example({ interferer: { frequency: '1000.2 MHz' }, victim: { receiver: { blocking } } });

  test('dRSS and the co-channel iRSS', async () => {
    const { victim, codes } = await simulate(example());
    expectWithin(victim.signals.dRSS.mean, -53.5, 0.1);
    expectWithin(victim.signals['iRSS.unwanted'].mean, -54.5, 0.1);
    expect(codes).toEqual([]);
  });

  test('iRSS where the mask is at -23 dBc', async () => {
    expectWithin(await meanOf('iRSS.unwanted', adjacent()), -77.5, 0.1);
  });

  test.each([
    ['attenuation', '40 dB', -94.5],
    ['protection-ratio', '40 dB', -113.5],
    ['sensitivity', '40 dBm', -204.5],
  ])('blocking in %s mode', async (mode, mask, expectedDbm) => {
    expectWithin(await meanOf('iRSS.blocking', adjacent({ mode, mask })), expectedDbm, 0.1);
  });
});
