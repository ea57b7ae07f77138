import { expect, test } from 'vitest';
import { bearing, cos, expectEven, expectShare, interfering, range, sin, usersOf } from './network.fixture.js';

const D = 0.6;
const NEAREST = 0.1;

const inHexagon = ([x, y], radius, cornerDeg) =>
  range(6).every(
    (side) => x * cos(cornerDeg + 30 + 60 * side) + y * sin(cornerDeg + 30 + 60 * side) <= radius * cos(30) + 1e-9,
  );

// Each cell in its own frame, with the site at the origin and the boresight along x.
const SHAPES = [
  {
    drop: 'hexagon',
    sectors: 3,
    areaKm2: (cos(30) * D ** 2) / 3,
    holds: ([x, y]) => inHexagon([x - D / 3, y], D / 3, 0),
  },
  { drop: 'hexagon', sectors: 1, areaKm2: cos(30) * D ** 2, holds: (point) => inHexagon(point, D / Math.sqrt(3), 30) },
  {
    drop: 'wedge',
    sectors: 3,
    areaKm2: (Math.PI * ((2 * D) / 3) ** 2) / 3,
    holds: ([x, y]) => Math.hypot(x, y) <= (2 * D) / 3 && Math.abs(bearing(x, y)) <= 60,
  },
  {
    drop: 'wedge',
    sectors: 1,
    areaKm2: (Math.PI * D ** 2) / 3,
    holds: ([x, y]) => Math.hypot(x, y) <= D / Math.sqrt(3),
  },
];

async function sitesOf(layout) {
  const { interferer, values } = await interfering({ layout }, { placement: { model: 'fixed' } });
  const { count, position } = interferer.stations;
  const ys = values(position.yKm, 1, count);
  return values(position.xKm, 1, count).map((x, i) => [x, ys[i]]);
}

test.each(SHAPES)(
  'a $drop of $sectors a site is filled evenly and never left',
  async ({ drop, sectors, areaKm2, holds }) => {
    const layout = { sectors, azimuth: '25 deg' };
    const perCell = 21 / sectors;
    const sites = await sitesOf(layout);
    const users = await usersOf({ layout, users: { drop, perCell, minDistance: `${NEAREST} km` } }, 500);
    const local = users.map(([x, y], user) => {
      const cell = Math.floor(user / perCell) % (7 * sectors);
      const [siteX, siteY] = sites[Math.floor(cell / sectors)];
      const [dx, dy, turn] = [x - siteX, y - siteY, 25 + 120 * (cell % sectors)];
      return [dx * cos(turn) + dy * sin(turn), dy * cos(turn) - dx * sin(turn)];
    });
    const allowed = (point) => holds(point) && Math.hypot(...point) >= NEAREST;
    expect(local.filter((point) => !allowed(point))).toEqual([]);

    // Squares that lie wholly in the cell hold equal numbers, and together their share of its area.
    const side = D / 24;
    const corners = (i, j) => range(4).map((corner) => [(i + (corner % 2)) * side, (j + (corner >> 1)) * side]);
    const axis = range(32).map((i) => i - 16);
    const whole = axis.flatMap((i) => axis.filter((j) => corners(i, j).every(allowed)).map((j) => `${i} ${j}`));
    const counts = new Map(whole.map((square) => [square, 0]));
    const squares = local.map(([x, y]) => `${Math.floor(x / side)} ${Math.floor(y / side)}`);
    for (const square of squares) if (counts.has(square)) counts.set(square, counts.get(square) + 1);
    expectEven([...counts.values()]);
    const openKm2 = areaKm2 - (Math.PI * NEAREST ** 2) / sectors;
    expectShare(
      squares.map((square) => counts.has(square)),
      (whole.length * side ** 2) / openKm2,
    );
  },
);

test.each([1, 7, 19])('%i sites lie on a hexagonal grid', async (count) => {
  const sites = await sitesOf({ sites: count });
  const distances = sites.map((site) => (Math.hypot(...site) / D) ** 2).map((square) => Number(square.toFixed(6)));
  const rings = [0, ...[1, 3, 4].flatMap((square) => range(6).map(() => square))];
  expect(distances.sort()).toEqual(rings.slice(0, count));
  const apart = sites.flatMap(([x, y], i) => sites.slice(0, i).map(([u, v]) => Math.hypot(x - u, y - v)));
  expect(Math.min(D, ...apart)).toBeCloseTo(D, 6);
});

test('a share of the users is indoors, at a height of their own', async () => {
  const indoor = { probability: '70 %', height: '9 m' };
  const { interferer, values } = await interfering({ direction: 'uplink', users: { indoor } });
  const inside = values(interferer.stations.walls.indoor, 100);
  expectShare(inside, 0.7);
  expect(values(interferer.stations.heightM, 100)).toEqual(inside.map((is) => (is ? 9 : 1.5)));
});
