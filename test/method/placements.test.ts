import { describe, expect, test } from 'vitest';
import { at, expectLaw, expectShare, expectWithin, freeSpaceDb, omni, pair, simulate } from '../support/study.js';

const EVENTS = 20_000;

/** Where the last entry's transmitters stand, event after event. */
async function positions(workspace, events = EVENTS, entry = -1) {
  const { plan } = await simulate(workspace);
  const { position } = plan.victims[0][0].couplings.at(entry)!.interferer.stations;
  const [x, y] = plan.evaluate([position.xKm, position.yKm], 0, events);
  const r = x.map((value, i) => Math.hypot(value, y[i]));
  return { x, y, r, turn: x.map((value, i) => Math.atan2(y[i], value) / (2 * Math.PI) + 0.5) };
}

const placed = (placement, events?) => positions(pair({ entry: { placement } }), events);
const ring = (innerKm, outerKm) => (r) => (r ** 2 - innerKm ** 2) / (outerKm ** 2 - innerKm ** 2);
const largest = (values) => values.reduce((most, value) => Math.max(most, value));

describe('each placement has the law that it claims', () => {
  test('disc', async () => {
    const { r, turn } = await placed({ model: 'disc', radius: '2 km', protectionDistance: '500 m', count: 2 });
    expectLaw(r, ring(0.5, 2));
    expectLaw(turn, (value) => value);
  });

  test('disc with a distance factor, an arc and a centre', async () => {
    const azimuth = { uniform: ['0 deg', '90 deg'] };
    const { x, y } = await placed({
      model: 'disc',
      radius: '2 km',
      distanceFactor: { uniform: [0, 1] },
      azimuth,
      x: '5 km',
    });
    expectLaw(
      x.map((value, i) => Math.hypot(value - 5, y[i])),
      (r) => r / 2,
    );
    expectLaw(
      x.map((value, i) => Math.atan2(y[i], value - 5)),
      (angle) => angle / (Math.PI / 2),
    );
  });

  // The radii are the Handbook's, in sections 4.7 and 4.8.
  test.each([
    [1, 0, 0.178],
    [10, 0, 0.564],
    [1, 0.5, 0.531],
  ])('uniform-density of %d beyond %d km', async (count, innerKm, outerKm) => {
    const placement = {
      model: 'uniform-density',
      count,
      density: '40 /km2',
      activity: '25 %',
      protectionDistance: `${innerKm} km`,
    };
    const { r, turn } = await placed(placement, EVENTS / count);
    expectWithin(largest(r), outerKm, 0.0006);
    expectLaw(r, ring(innerKm, Math.sqrt(count / (10 * Math.PI) + innerKm ** 2)));
    expectLaw(turn, (value) => value);
  });

  test('closest is the nearest point of a Poisson field', async () => {
    const { r, turn } = await placed({ model: 'closest', density: '5 /km2', protectionDistance: '200 m' });
    expectLaw(r, (value) => 1 - Math.exp(-5 * Math.PI * (value ** 2 - 0.04)));
    expectLaw(turn, (value) => value);
  });

  test('polar', async () => {
    const { r, turn } = await placed({ model: 'polar', distance: { uniform: ['1 km', '3 km'] } });
    expectLaw(r, (value) => (value - 1) / 2);
    expectLaw(turn, (value) => value);
  });

  test('fixed draws each coordinate on its own', async () => {
    const side = { uniform: ['0 km', '1 km'] };
    const { x, y } = await placed({ model: 'fixed', x: side, y: side });
    expectLaw(
      x.map((value, i) => Math.max(value, y[i])),
      (value) => value ** 2,
    );
  });

  test('a square is filled evenly', async () => {
    const { x, y } = await placed({ model: 'polygon', sides: 4, rotation: '45 deg', radius: `${Math.SQRT2} km` });
    expectLaw(x, (value) => (value + 1) / 2);
    expectLaw(y, (value) => (value + 1) / 2);
    expectLaw(
      x.map((value, i) => Math.max(value, y[i])),
      (value) => ((value + 1) / 2) ** 2,
    );
  });

  test('a triangle is filled into its corners', async () => {
    const { x, y } = await placed({ model: 'polygon', sides: 3, radius: '1 km' });
    expectLaw(x, (value) => 1 - ((1 - value) / 1.5) ** 2);
    expect(largest(x.map((value, i) => Math.abs(y[i]) - (1 - value) / Math.sqrt(3)))).toBeLessThan(1e-9);
  });
});

describe('sites', () => {
  const sites = [
    { name: 'Near', x: '1 km', y: '0 km', power: '30 dBm' },
    { name: 'Far', x: '0 km', y: '-2 km', power: '2 W' },
  ];

  test('stand where they are listed, and share the harm by their power', async () => {
    const files = { 'sites.csv': 'NAME\tX (m)\tY (m)\tPower (W)\nNear\t1000\t0\t1\nFar\t0\t-2000\t2\n' };
    const { victim } = await simulate(pair({ entry: { placement: { model: 'sites', sites } } }));
    expectWithin(victim.signals['iRSS.all'].mean, 30 - freeSpaceDb(1) + 10 * Math.log10(1.5), 1e-6);
    expect(victim.interferers[0].sites).toEqual([
      { name: 'Near', share: expect.closeTo(2 / 3, 8) },
      { name: 'Far', share: expect.closeTo(1 / 3, 8) },
    ]);
    expect(
      (await simulate(pair({ entry: { placement: { model: 'sites', file: 'sites.csv' } } }), { files })).victim,
    ).toEqual(victim);
  });

  test('give a value for all or for none', async () => {
    const placement = { model: 'sites', sites: [sites[0], { x: '1 km', y: '1 km' }] };
    await expect(simulate(pair({ entry: { placement } }))).rejects.toThrow(/sites\.1: This site has no power/);
  });
});

describe('an entry', () => {
  const linked = (placement, coverage?) => ({
    transmitter: { power: '30 dBm', height: '30 m', antenna: omni(3) },
    receiver: { height: '30 m', antenna: omni(2), sensitivity: '-90 dBm' },
    link: { placement, propagation: { model: 'free-space' }, coverage },
  });
  const spot = async (changes) => {
    const { x, y } = await positions(pair(changes), 1);
    return [x[0], y[0]];
  };

  test("places around the victim's transmitter, or places the interferer's receiver", async () => {
    expect(await spot({ victim: linked(at(2, 3)), entry: { around: 'victim-transmitter' } })).toEqual([3, 3]);
    expect(await spot({ interferer: linked(at(2, 3)), entry: { places: 'receiver' } })).toEqual([3, 3]);
    await expect(spot({ entry: { around: 'victim-transmitter' } })).rejects.toThrow(/around: victim has no one wanted/);
  });

  test('pairs co-located transmitters one to one', async () => {
    const workspace = pair({ entry: { name: 'host', placement: { model: 'disc', radius: '1 km', count: 3 } } });
    workspace.interference.push({
      ...workspace.interference[0],
      name: 'guest',
      colocatedWith: 'host',
      placement: at(0.5),
    });
    const [host, guest] = [await positions(workspace, 4, 0), await positions(workspace, 4)];
    expect(new Set(host.x).size).toBe(12);
    expect([...guest.x]).toEqual([...host.x].map((value) => expect.closeTo(value + 0.5, 10)));
    expect(guest.y).toEqual(host.y);
    workspace.interference[1].around = 'victim-transmitter';
    await expect(simulate(workspace)).rejects.toThrow(/interference\.1\.around: .* no centre of its own/);
  });

  test('keeps its draws when another is put before it, and when it grows', async () => {
    const placement = { model: 'disc', radius: '1 km', count: 2 };
    const workspace = pair({ entry: { placement } });
    const more = {
      ...workspace,
      interference: [{ ...workspace.interference[0], name: 'new' }, ...workspace.interference],
    };
    const before = await positions(workspace, 5);
    expect((await positions(more, 5)).x).toEqual(before.x);
    expect((await positions(more, 5, 0)).x).not.toEqual(before.x);
    expect((await placed({ ...placement, count: 3 }, 5)).x.filter((_, i) => i % 3 < 2)).toEqual(before.x);
  });

  describe("a link's coverage", () => {
    const radiusKm = async (coverage, placement: object = { model: 'disc', distanceFactor: 1 }) =>
      Math.hypot(
        ...(await spot({
          victim: linked(placement, coverage),
          entry: { around: 'victim-transmitter', placement: at(0) },
        })),
      );
    const noise = {
      limitedBy: 'noise',
      availability: '95 %',
      fadingSd: '8 dB',
      power: '20 dBm',
      frequency: '1 GHz',
      txHeight: '30 m',
      rxHeight: '30 m',
    };

    test('follows from its traffic', async () => {
      const coverage = { limitedBy: 'traffic', channels: 12, usersPerChannel: 30, density: '10 /km2', clusterSize: 4 };
      expectWithin(await radiusKm(coverage), Math.sqrt(9 / Math.PI), 1e-9);
    });

    test('follows from its budget, with a one-sided margin', async () => {
      const budgetDb = 20 + 3 + 2 + 90 - 8 * 1.644854;
      expectWithin(await radiusKm({ ...noise, maxDistance: '100 km' }), 10 ** ((budgetDb - freeSpaceDb(1)) / 20), 1e-5);
      expectWithin(await radiusKm({ ...noise, maxDistance: '1 km' }), 1, 1e-9);
      await expect(radiusKm({ ...noise, minDistance: '50 km', maxDistance: '60 km' })).rejects.toThrow(
        /does not close/,
      );
    });

    test("keeps to its model's valid range, though its search may try any distance", async () => {
      const study = (changes, rest = {}) => {
        const victim = linked({ model: 'disc' }, { ...noise, maxDistance: '500 km', ...changes });
        const link = { ...victim.link, propagation: { model: 'extended-hata', environment: 'urban' } };
        return simulate(pair({ victim: { ...victim, link }, ...rest }));
      };
      expect((await study({})).codes).toEqual([]);
      await expect(study({ frequency: '9 GHz' })).rejects.toThrow(/valid for a frequency .* needed at 9000 MHz/);
      expect((await study({ frequency: '9 GHz' }, { extrapolate: true })).codes).toEqual(['outside-valid-range']);
    });

    test('is never ignored', async () => {
      const coverage = { ...noise, maxDistance: '1 km' };
      await expect(radiusKm(coverage, at(1))).rejects.toThrow(/takes no coverage radius/);
      await expect(radiusKm(coverage, { model: 'disc', radius: '1 km' })).rejects.toThrow(/sets the radius too/);
      await expect(radiusKm(undefined)).rejects.toThrow(/needs a radius/);
    });
  });
});

test('a discrete 0 to 1 in steps of 0.1 has eleven equally likely values', async () => {
  const { x } = await placed({
    model: 'fixed',
    x: { discrete: { from: '0 km', to: '1 km', step: '0.1 km' } },
    y: '1 km',
  });
  const counts = Array.from({ length: 11 }, (_, i) => x.filter((value) => Math.abs(value - i / 10) < 1e-9).length);
  expect(counts.reduce((sum, count) => sum + count)).toBe(EVENTS);
  for (const count of counts) expectShare(count / EVENTS, 1 / 11, EVENTS);
});
