import { RADIANS_PER_DEGREE } from '@guardband/core/plugin';
import type { EventMap, MapGroup } from '../figures/figures.js';
import { extent, round } from '../lists.js';
import { arcs } from './polar.js';
import { colourOf, FAINT_INK, seriesStyle, type Along, type Spec } from './style.js';

/** As shares of the map's side. */
const [LOBE, BEAM, MARGIN] = [0.26, 0.06, 0.09];
/** The beam's shape shows this much below its peak, or a little more than the antenna's whole range. */
const [LOBE_DEPTH_DB, LOBE_FLOOR_DB] = [40, 3];
/** The side of a map on which all stations stand at one point. */
const SMALLEST_SIDE_KM = 0.01;

interface Square {
  readonly xKm: number;
  readonly yKm: number;
  readonly sideKm: number;
}

/** The smallest square around some groups. */
export function squareAround(groups: readonly MapGroup[]): Square {
  const [[west, east], [south, north]] = [
    extent(groups.flatMap(({ xKm }) => xKm)),
    extent(groups.flatMap(({ yKm }) => yKm)),
  ];
  if (west > east) return { xKm: 0, yKm: 0, sideKm: SMALLEST_SIDE_KM };
  return {
    xKm: (west + east) / 2,
    yKm: (south + north) / 2,
    sideKm: Math.max(east - west, north - south, SMALLEST_SIDE_KM),
  };
}

function labelOf({ name, role, count, xKm }: MapGroup): string {
  if (role === 'wanted') return 'Wanted transmitter';
  const listed = xKm.length < count ? `, ${xKm.length} of ${count} shown` : count === 0 ? ', none in use' : '';
  return `${role === 'victim' ? 'Victim' : 'Interferer'}: ${name}${listed}`;
}

function step(x: number, y: number, length: number, deg: number): [number, number] {
  const angle = deg * RADIANS_PER_DEGREE;
  return [round(x + length * Math.cos(angle), 6), round(y + length * Math.sin(angle), 6)];
}

/** The stations of an event, seen from above, in a square that holds the groups `around`. */
export function mapSpec({ groups, lobe }: EventMap, around: readonly MapGroup[], widthPx: number): Spec {
  const [victim, wanted] = [groups[0]!, groups.find(({ role }) => role === 'wanted')];
  const [x0, y0] = [victim.xKm[0] ?? 0, victim.yKm[0] ?? 0];
  const lobeKm = lobe ? LOBE * squareAround(around).sideKm : 0;
  const [lowDbi, highDbi] = extent(lobe?.y ?? []);
  const centre = Math.max(lowDbi - LOBE_FLOOR_DB, highDbi - LOBE_DEPTH_DB);
  const shape = arcs(lobe ?? { x: [], y: [] }, { centre, rim: highDbi });
  const outline = shape.deg.map((deg, i) => step(x0, y0, lobeKm * shape.r[i]!, deg));
  const [lobeX, lobeY] = [outline.map(([x]) => x), outline.map(([, y]) => y)];
  const square = squareAround([...around, { ...victim, xKm: lobeX, yKm: lobeY }]);
  const halfKm = (0.5 + MARGIN) * square.sideKm;
  const on = (field: 'x' | 'y', title: string, centreKm: number): Along => ({
    field,
    type: 'quantitative',
    scale: { domain: [centreKm - halfKm, centreKm + halfKm], nice: false, zero: false },
    axis: { title, tickCount: 5 },
  });
  const beams = groups.flatMap(({ xKm, yKm, beamsDeg }, series) => {
    // Shorter in a crowd, or where the group takes up little of the map.
    const roomKm = xKm.length > 1 ? (0.4 * squareAround([groups[series]!]).sideKm) / Math.sqrt(xKm.length) : Infinity;
    const km = Math.min(BEAM * square.sideKm, roomKm);
    const stations = lobe && series === 0 ? [] : beamsDeg.flatMap((beams, i) => beams.map((deg) => ({ i, deg })));
    const rays = {
      x: stations.map(({ i }) => xKm[i]),
      y: stations.map(({ i }) => yKm[i]),
      deg: stations.map(({ deg }) => deg),
    };
    return stations.length > 0 ? [{ series, km, ...rays }] : [];
  });
  const { params, color, shape: symbol } = seriesStyle(groups.map(labelOf), widthPx);
  const [x2, y2] = [{ field: 'x2' }, { field: 'y2' }];
  const sidePx = widthPx - 64;
  return {
    width: sidePx,
    height: sidePx,
    params,
    encoding: { x: on('x', 'East (km)', square.xKm), y: on('y', 'North (km)', square.yKm) },
    layer: [
      {
        data: { values: [{ x: lobeX, y: lobeY }] },
        transform: [{ flatten: ['x', 'y'] }],
        mark: { type: 'line', fill: `${colourOf(0)}30`, color: colourOf(0), strokeWidth: 1, order: false, clip: true },
      },
      {
        data: { values: wanted ? [{ x: x0, y: y0, x2: wanted.xKm[0], y2: wanted.yKm[0] }] : [] },
        mark: { type: 'rule', color: FAINT_INK, strokeDash: [4, 3], clip: true },
        encoding: { x2, y2 },
      },
      {
        data: { values: beams },
        transform: [
          { flatten: ['x', 'y', 'deg'] },
          { calculate: 'datum.x + datum.km * cos(datum.deg * PI / 180)', as: 'x2' },
          { calculate: 'datum.y + datum.km * sin(datum.deg * PI / 180)', as: 'y2' },
        ],
        mark: { type: 'rule', clip: true },
        encoding: { x2, y2, color },
      },
      {
        data: {
          values: groups.map(({ xKm, yKm }, series) => ({ series, x: xKm, y: yKm, area: xKm.length > 12 ? 16 : 55 })),
        },
        transform: [{ flatten: ['x', 'y'] }],
        mark: { type: 'point', filled: true, opacity: 1, clip: true },
        encoding: { color, shape: symbol, size: { field: 'area', type: 'quantitative', scale: null } },
      },
    ],
  };
}
