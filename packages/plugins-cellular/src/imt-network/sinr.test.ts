import { expect, test } from 'vitest';
import {
  bearing,
  cos,
  dB,
  expectClose,
  expectShare,
  freeSpaceDb,
  interfering,
  linear,
  linksOf,
  mean,
  merged,
  OMNI,
  range,
  sin,
  sum,
  usersOf,
} from './network.fixture.js';

const D = 0.6;
const RISE_KM = (1.5 - 25) / 1000;
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const turn = ([x, y], deg) => [x * cos(deg) - y * sin(deg), x * sin(deg) + y * cos(deg)];
const wrap = (deg) => bearing(cos(deg), sin(deg));

const EQUIPMENT = {
  load: '70 %',
  baseStation: {
    antenna: { model: 'm2101', rows: 4, columns: 8 },
    steeringLimits: { azimuth: ['-45 deg', '50 deg'], elevation: ['-15 deg', '-5 deg'] },
    ohmicLoss: '3 dB',
  },
  users: {
    antenna: { model: 'omni', gain: '-4 dBi' },
    bodyLoss: '4 dB',
    ohmicLoss: '1 dB',
    powerControl: { target: '-75 dBm', alpha: 0.8, range: '12 dB' },
  },
  minimumCouplingLoss: '78 dB',
  report: ['couplingLoss', 'power', 'SINR'],
};

/** M.2101 Table 4, element by element, on a panel that is tilted 10° down. Directions are [off boresight, elevation]. */
function arrayGainDbi(direction, beam) {
  const inPanel = ([azimuth, elevation]) => [
    cos(elevation) * cos(azimuth) * cos(10) - sin(elevation) * sin(10),
    cos(elevation) * sin(azimuth),
    cos(elevation) * cos(azimuth) * sin(10) + sin(elevation) * cos(10),
  ];
  const [[x, y, z], [, beamY, beamZ]] = [inPanel(direction), inPanel(beam)];
  const phases = range(4).flatMap((row) => range(8).map((column) => 180 * (row * (z - beamZ) + column * (y - beamY))));
  const elementDbi = 5 - Math.min(12 * (bearing(x, y) / 65) ** 2 + 12 * (bearing(Math.hypot(x, y), z) / 65) ** 2, 30);
  return elementDbi + dB((sum(phases.map(cos)) ** 2 + sum(phases.map(sin)) ** 2) / 32);
}

/** The method, one link at a time. */
function slowSnapshot({ direction, sites, shift, users, active }) {
  const shifts = [[0, 0], ...(shift ? range(6).map((i) => turn([shift[0] * D, shift[1] * D], 60 * i)) : [])];
  const path = (cell, user) => {
    const site = sites[Math.floor(cell / 3)];
    const steps = shifts.map(([dx, dy]) => [users[user][0] + dx - site[0], users[user][1] + dy - site[1]]);
    const [x, y] = steps.sort((a, b) => Math.hypot(...a) - Math.hypot(...b))[0];
    return {
      km: Math.hypot(x, y, RISE_KM),
      towards: [wrap(bearing(x, y) - 60 - 120 * cell), bearing(Math.hypot(x, y), RISE_KM)],
    };
  };
  const lossDb = (cell, user) => {
    const [azimuth, elevation] = path(cell, 3 * cell + (user % 3)).towards;
    const { km, towards } = path(cell, user);
    const gainDbi = arrayGainDbi(towards, [clamp(azimuth, -45, 50), clamp(elevation, -15, -5)]);
    return Math.max(freeSpaceDb(km, 3500) - gainDbi + 4 + 3 + 1 + 4, 78);
  };
  const cellOf = (user) => Math.floor(user / 3);
  const down = direction === 'downlink';
  const couplingLoss = users.map((_, user) => lossDb(cellOf(user), user));
  const power = couplingLoss.map((loss) => (down ? 46 - dB(3) : clamp(-75 + dB(166) + 0.8 * loss, 11, 23)));
  const noiseMw = 1.380649e-23 * 290 * 29.88e6 * 1000 * linear(down ? 9 : 5);
  const SINR = users.map((_, user) => {
    const rivals = range(users.length).filter((other) => other !== user && other % 3 === user % 3 && active[other]);
    const heard = rivals.map(
      (other) => power[other] - (down ? lossDb(cellOf(other), user) : lossDb(cellOf(user), other)),
    );
    return power[user] - couplingLoss[user] - dB(noiseMw + sum(heard.map(linear)));
  });
  return { couplingLoss, power, SINR };
}

const LAYOUTS = [
  { name: '1 site', layout: { sites: 1 } },
  { name: '7 sites, unwrapped', layout: { sites: 7, wrapAround: false } },
  { name: '19 sites', layout: { sites: 19 }, shift: [3.5, 1.5 * Math.sqrt(3)], copies: 1 },
  { name: '7 sites, turned', layout: { sites: 7, azimuth: '100 deg' }, shift: [2, Math.sqrt(3)], turnDeg: 40 },
  { name: '7 sites, with handover', layout: { sites: 7 }, users: { handover: {} }, shift: [2, Math.sqrt(3)] },
];

test.each(['downlink', 'uplink'].flatMap((direction) => LAYOUTS.map((row) => ({ direction, ...row }))))(
  'the $direction of $name is the method worked link by link, with the array summed element by element',
  async ({ direction, layout, users = {}, shift, turnDeg = 0, copies = 2 }) => {
    const change = merged(EQUIPMENT, { direction, layout, users });
    const entry = { placement: { model: 'fixed', x: '5 km', count: copies } };
    const inGrid = ([x, y]) => turn([x - 5, y], -turnDeg);
    const { interferer, values } = await interfering({ layout }, entry);
    const [xs, ys] = ['xKm', 'yKm'].map((axis) => values(interferer.stations.position[axis], 1, copies * layout.sites));
    const sites = range(layout.sites).map((i) => inGrid([xs[i], ys[i]]));
    const [links, positions] = [await linksOf(change, 2, entry), await usersOf(change, 2, entry)];

    // The last copy in the second event.
    const last = (list) => list.slice(-9 * layout.sites);
    const active = last(links.active);
    const expected = slowSnapshot({ direction, sites, shift, users: last(positions).map(inGrid), active });
    const served = (list) => list.filter((_, link) => active[link]);
    for (const name of EQUIPMENT.report) expectClose(served(last(links[name])), served(expected[name]));
  },
);

test.each(['downlink', 'uplink'])(
  '3 dB more feeder loss lowers wanted and internal power alike in the %s',
  async (direction) => {
    const levels = async (ohmicDb) => {
      const sinr = async (noiseDb) => {
        const noiseFigure = `${noiseDb} dB`;
        const baseStation = { ohmicLoss: `${ohmicDb} dB`, noiseFigure };
        return linksOf({ direction, baseStation, users: { noiseFigure }, report: EQUIPMENT.report });
      };
      const { power, couplingLoss, SINR } = await sinr(0);
      const wanted = power.map((dbm, i) => dbm - couplingLoss[i]);
      const noiseMw = 1.380649e-23 * 290 * 29.88e9;
      return { wanted, internal: wanted.map((dbm, i) => dB(linear(dbm - SINR[i]) - noiseMw)) };
    };
    const [plain, lossy] = [await levels(0), await levels(3)];
    for (const name of ['wanted', 'internal'])
      expectClose(
        lossy[name],
        plain[name].map((dbm) => dbm - 3),
      );
  },
);

test('each cell is active with the chance of the load, with all its users', async () => {
  const { active } = await linksOf({ load: '40 %', report: ['power'] }, 200);
  expectShare(
    active.filter((_, link) => link % 3 === 0),
    0.4,
  );
  expect(active).toEqual(active.map((_, link) => active[link - (link % 3)]));
});

test("power control in SEAMCAT's form reaches full power at the given loss", async () => {
  const powerControl = { fullPowerAt: '80 dB', alpha: 0.5, range: '4 dB' };
  const { power, couplingLoss } = await linksOf(
    { direction: 'uplink', users: { powerControl }, report: EQUIPMENT.report },
    5,
  );
  expectClose(
    power,
    couplingLoss.map((loss) => clamp(23 + 0.5 * (loss - 80), 19, 23)),
  );
});

const SHADOWED = {
  baseStation: { antenna: OMNI },
  users: { perCell: 1, noiseFigure: '0 dB' },
  propagation: { model: 'free-space', variation: true, sd: '8 dB' },
  report: ['SINR', 'pathLoss'],
};
const variance = (values) => mean(values.map((value) => value ** 2)) - mean(values) ** 2;

test('the sectors of a site share one path, unless they are independent', async () => {
  const oneSite = merged(SHADOWED, { layout: { sites: 1 }, baseStation: { power: '150 dBm' } });
  const { SINR } = await linksOf(oneSite, 20);
  expectClose(
    SINR,
    SINR.map(() => -dB(2)),
  );
  const walled = await linksOf(merged(oneSite, { users: { indoor: { wallLossSd: '5 dB' } } }), 20);
  expectClose(walled.SINR, SINR);
  const independent = await linksOf({ ...oneSite, shadowing: { sectors: 'independent' } }, 200);
  expect(variance(independent.SINR)).toBeGreaterThan(8 ** 2);
});

test.each([0.5, 1])(
  'with a correlation of %f, shadowing keeps its spread and the common part leaves SINR',
  async (correlation) => {
    // So much power makes noise count for nothing.
    const links = (sdDb, shadowing) => {
      const propagation = { ...SHADOWED.propagation, sd: `${sdDb} dB` };
      return linksOf(merged(SHADOWED, { baseStation: { power: '150 dBm' }, propagation, shadowing }), 200);
    };
    const [median, correlated] = [await links(0, {}), await links(8, { correlation })];
    const shadowing = correlated.pathLoss.map((loss, link) => loss - median.pathLoss[link]);
    expect(Math.abs(variance(shadowing) / 8 ** 2 - 1)).toBeLessThan(4 * Math.sqrt(2 / shadowing.length));
    expectClose(correlated.SINR, (await links(8 * Math.sqrt(1 - correlation), {})).SINR);
  },
);

test('handover with no margin gives each user its nearest site, and a wide one any', async () => {
  const change = (margin) => ({
    layout: { sectors: 1 },
    baseStation: { antenna: OMNI },
    users: { handover: { margin } },
    report: ['pathLoss'],
  });
  const served = async (margin) => {
    const { pathLoss, active } = await linksOf(change(margin), 200);
    return pathLoss.filter((_, link) => active[link]);
  };
  const cornerDb = freeSpaceDb(Math.hypot(D / Math.sqrt(3), RISE_KM), 3500);
  expect(Math.max(...(await served('0 dB')))).toBeLessThan(cornerDb);
  // The disc that touches a cell's sides, less the one that users keep out of, as a share of seven cells.
  const sideDb = freeSpaceDb(Math.hypot(D / 2, RISE_KM), 3500);
  const share = (Math.PI * ((D / 2) ** 2 - 0.035 ** 2)) / (7 * (cos(30) * D ** 2 - Math.PI * 0.035 ** 2));
  expectShare(
    (await served('100 dB')).map((loss) => loss < sideDb),
    share,
  );
});

const SWITCHED_BEAM = {
  model: 'switched-beam',
  gain: '18 dBi',
  sectors: 3,
  beamwidth: '30 deg',
  mainLobe: '-1 dB',
  sideLobe: '-20 dB',
  backLobe: '-40 dB',
};

test('a switched beam serves every user in its main lobe, and a handset can aim at its cell', async () => {
  const { baseStationGain, pathLoss, couplingLoss } = await linksOf(
    {
      layout: { sectors: 1 },
      baseStation: { antenna: SWITCHED_BEAM, downtilt: '0 deg' },
      users: { antenna: { model: 'm2101-element' }, pointing: { azimuthFrom: 'partner', elevationFrom: 'partner' } },
      report: ['baseStationGain', 'pathLoss', 'couplingLoss'],
    },
    5,
  );
  expectClose(
    baseStationGain,
    baseStationGain.map(() => 17),
  );
  expectClose(
    couplingLoss,
    pathLoss.map((loss) => loss - 17 - 5),
  );
});

test.each([{}, { azimuth: ['-60 deg', '60 deg'] }, { azimuth: ['-90 deg', '90 deg'] }])(
  'under handover each of three cells keeps its own panel of a three-panel antenna, with steering limits %j',
  async (steeringLimits) => {
    const links = (antenna) =>
      linksOf(
        { baseStation: { antenna, steeringLimits }, users: { handover: {} }, report: ['couplingLoss', 'SINR'] },
        5,
      );
    const panel = { model: 'sectoral', gain: '15 dBi', beamwidth: '65 deg' };
    const [three, one] = [await links({ ...panel, sectors: 3 }), await links({ ...panel, sectors: 1 })];
    expectClose(three.couplingLoss, one.couplingLoss);
    expectClose(three.SINR, one.SINR);
  },
);

test('a switched beam under handover serves a user from the cell that faces it', async () => {
  const change = {
    layout: { sites: 1 },
    baseStation: { antenna: SWITCHED_BEAM, downtilt: '0 deg' },
    users: { handover: {} },
  };
  const { active } = await linksOf({ ...change, report: ['power'] }, 20);
  const offBoresightDeg = (await usersOf(change, 20)).map(([x, y], link) =>
    wrap(bearing(x, y) - 60 - 120 * Math.floor(link / 3)),
  );
  expect(Math.max(...offBoresightDeg.filter((_, link) => active[link]).map(Math.abs))).toBeLessThanOrEqual(60);
});
