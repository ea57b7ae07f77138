import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { standardPlugins } from '@guardband/cli';
import { testPlugin } from '@guardband/core/testing';
import { expect, test } from 'vitest';
import { at, meanOf, omni, pair } from '../support/study.js';

const { victim, interferer } = pair().systems;
/** Core's manifest can give no example of a system, since it knows no antenna. */
const examples = [{ kind: 'system' as const, id: 'generic', parameters: { ...victim, ...interferer } }];
/** With GUARDBAND_THOROUGH set, every parameter goes to every extreme, which takes a minute or two. */
const quick = !process.env.GUARDBAND_THOROUGH;

test.each(['@guardband/core', ...standardPlugins().plugins!])(
  'the models of %s pass the checks for plugins',
  async (name) => {
    const folder = dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
    const { models, failures } = await testPlugin(folder, { ...standardPlugins(), examples, quick });
    expect(failures).toEqual([]);
    for (const { id, checks } of models) {
      const passed = checks.filter(({ status }) => status === 'passed').map((check) => check.name);
      expect(passed, id).toEqual(expect.arrayContaining(['manifest', 'finite', 'seed']));
    }
  },
);

test('networks on drawn frequencies block a victim as they do on a fixed one', async () => {
  const blockingDbm = (frequency: unknown) => {
    const network = {
      model: 'imt-network',
      direction: 'downlink',
      frequency,
      bandwidth: '10 MHz',
      layout: { sites: 7, interSiteDistance: '500 m' },
      baseStation: { height: '25 m', antenna: omni(), power: '40 dBm', aclr: '45 dB' },
      users: { perCell: 2, antenna: omni() },
      propagation: { model: 'free-space' },
    };
    const entry = { placement: { ...at(5), count: 2 } };
    return meanOf('iRSS.blocking', pair({ victim: { receiver: { acs: '30 dB' } }, interferer: network, entry }));
  };
  expect(await blockingDbm({ uniform: ['1020 MHz', '1020.001 MHz'] })).toBeCloseTo(await blockingDbm('1020 MHz'), 3);
});
