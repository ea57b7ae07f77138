import { inverseNormal } from '@guardband/core/plugin';
import { expect, test } from 'vitest';
import { drawn, expectLosses, path, propagation, simulate } from '../propagation.fixture.js';

const p2109 = (more) => propagation({ model: 'p2109', building: 'traditional', ...more });
const at = (more = {}) => path(28_000, 1, 2, 2, more);

// Study Group 3's workbook at 28 GHz: the normal value of a percentage, and the loss there.
const [MEDIAN, HIGH] = [
  [inverseNormal(0.5011872), 20.218],
  [inverseNormal(0.9817479), 46.164],
];

test('applies at each indoor end, with a draw of its own', async () => {
  const losses = await p2109();
  const given = { draws: { txEntry: MEDIAN[0], rxEntry: HIGH[0] } };
  expectLosses(
    losses(
      at(),
      at({ ...given, txIndoor: 1 }),
      at({ ...given, rxIndoor: 1 }),
      at({ ...given, txIndoor: 1, rxIndoor: 1 }),
    ),
    [0, MEDIAN[1], HIGH[1], MEDIAN[1] + HIGH[1]],
    0.002,
  );
});

test('can apply to every path', async () => {
  expectLosses((await p2109({ ends: 'both', locations: '50.11872 %' }))(at()), [2 * MEDIAN[1]], 0.002);
});

test('mixed buildings are thermally efficient in their share of the draws', async () => {
  const fixed = { ends: 'one', locations: '50 %' };
  const mixed = await p2109({ ...fixed, building: 'mixed', efficientShare: '30 %' });
  const [efficient] = (await p2109({ ...fixed, building: 'thermally-efficient' }))(at());
  const [traditional] = (await p2109(fixed))(at());
  expect(efficient).toBeGreaterThan(traditional + 15);
  expectLosses(mixed(drawn(at(), { rxBuilding: 0.29 }), drawn(at(), { rxBuilding: 0.31 })), [efficient, traditional]);
  await expect(p2109({ building: 'mixed' })).rejects.toThrow('efficientShare');
});

test.each([[{ model: 'free-space' }], [{ model: 'extended-hata', environment: 'urban', variation: false }]])(
  'takes the place of the wall loss under %o',
  async (outdoor) => {
    const entry = { model: 'p2109', building: 'traditional', elevation: '45 deg', locations: '12.58925 %' };
    const [outdoorDb] = (await propagation(outdoor))(path(2000, 1, 30, 1.5));
    const { lossesDb } = await simulate([outdoor, entry], { frequency: '2 GHz', rx: { indoor: {} }, events: 2 });
    expectLosses(lossesDb, [outdoorDb + 12.464, outdoorDb + 12.464], 0.002);
  },
);

test.each([
  [{}, {}, ['nothing-indoors']],
  [{}, { indoor: { probability: '10 %' } }, []],
  [{ ends: 'one' }, {}, []],
])('with %j and a receiver with %j, the warnings are %j', async (more, rx, expected) => {
  const entry = { model: 'p2109', building: 'traditional', ...more };
  expect((await simulate([{ model: 'free-space' }, entry], { rx, events: 2 })).codes).toEqual(expected);
});
