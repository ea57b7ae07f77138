import { expect, test } from 'vitest';
import { interfering, OMNI, suffering } from './network.fixture.js';

test.each([
  [{}, 29.88],
  [{ bandwidth: '10 MHz', users: { perCell: 1 } }, 9],
  [{ resourceBlocks: { guard: '0 %' } }, 33.3],
  [{ resourceBlocks: { count: 273, width: '360 kHz' } }, 32.76],
  [{ resourceBlocks: { perUser: 10 } }, 1.8],
])('%j gives each user %f MHz', async (change, slotMHz) => {
  expect((await suffering(change)).victim.reception.band.widthMHz).toBeCloseTo(slotMHz, 9);
});

const uplink = (users) => ({ direction: 'uplink', users });

test.each([
  [{ users: { minDistance: '200 m' } }, 'users.minDistance', 'less than 200 m'],
  [{ bandwidth: '0.5 MHz' }, 'users.perCell', 'need 3 resource blocks, and it has 2'],
  [{ resourceBlocks: { perUser: 200 } }, 'resourceBlocks.perUser', 'need 600'],
  [{ resourceBlocks: { count: 600 } }, 'resourceBlocks.count', 'at most 555'],
  [{ resourceBlocks: { count: 500, guard: '10 %' } }, 'resourceBlocks.count', 'not both'],
  [{ baseStation: { power: undefined } }, 'baseStation', 'power or powerPerElement'],
  [{ baseStation: { powerPerElement: '28 dBm' } }, 'baseStation', 'power or powerPerElement'],
  [
    { baseStation: { power: undefined, powerPerElement: '28 dBm', antenna: OMNI } },
    'baseStation.powerPerElement',
    'not an array',
  ],
  [
    { baseStation: { steeringLimits: { elevation: ['0 deg', '-30 deg'] } } },
    'baseStation.steeringLimits.elevation',
    '[-30 deg, 0 deg]',
  ],
  [{ users: { acs: '33 dB', blockingMask: '33 dB' } }, 'users.acs', 'not both'],
  [{ users: { handover: { candidates: 2 } } }, 'users.handover.candidates', 'fewer candidates'],
  [{ layout: { sites: 19 }, users: { handover: { candidates: 1000 } } }, '', 'too many'],
  [uplink({ powerControl: {} }), 'users.powerControl', 'target or fullPowerAt'],
  [{ throughput: { minSinr: '30 dB' } }, 'throughput', 'below maxSinr'],
  [
    {
      throughput: {
        table: [
          ['0 dB', 2],
          ['9 dB', 1],
        ],
      },
    },
    'throughput.table.1',
    'may not fall',
  ],
  [
    {
      throughput: {
        attenuation: 1,
        table: [
          ['0 dB', 1],
          ['9 dB', 2],
        ],
      },
    },
    'throughput.table',
    'not both',
  ],
  [{ layout: { sites: 5 } }, 'layout.sites', '19'],
  [{ layout: { interSiteDistance: 500 } }, 'layout.interSiteDistance', 'unit'],
])('%j is refused at its line', async (change, parameter, words) => {
  await expect(interfering(change)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(words),
    problems: [
      { file: 'study.json', line: expect.any(Number), path: ['systems.from', parameter].filter(Boolean).join('.') },
    ],
  });
});

test('an entry cannot place the receiver of a network', async () => {
  await expect(interfering({}, { places: 'receiver' })).rejects.toThrow('no single receiver');
});
