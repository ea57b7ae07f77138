import { test } from 'vitest';
import { expectLosses, path, propagation } from '../propagation.fixture.js';

const clutter = (clutter, ends) => propagation({ model: 'p2108-height-gain', clutter, ends });

// NTIA's test data give 20.5 dB for an antenna at 2 m in a suburb.
test.each([
  ['transmitter', [20.5, 0, 20.5]],
  ['receiver', [0, 20.5, 20.5]],
  ['both', [20.5, 20.5, 41]],
])('ends: %s', async (ends, expected) => {
  const losses = await clutter('suburban', ends);
  expectLosses(losses(path(1500, 1, 2, 30), path(1500, 1, 30, 2), path(1500, 1, 2, 2)), expected, 0.1);
});

test.each([
  ['water', 10],
  ['open', 10],
  ['suburban', 10],
  ['urban', 15],
  ['trees', 15],
  ['dense-urban', 20],
])('%s clutter is %d m high', async (kind, heightM) => {
  const losses = await clutter(kind, 'receiver');
  const [below, level] = losses(path(1000, 1, 50, heightM - 0.5), path(1000, 1, 50, heightM));
  expectLosses([Math.sign(below), level], [1, 0]);
});
