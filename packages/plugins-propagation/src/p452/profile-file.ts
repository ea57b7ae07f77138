import type { DataFile, Services } from '@guardband/core/plugin';
import type { Zone } from './climate.js';
import type { Parameters } from './parameters.js';

/** A point of a terrain profile. */
export interface Point {
  /** From the transmitter. */
  readonly distanceKm: number;
  /** Of the ground, above sea level. */
  readonly heightM: number;
  /** Above the ground. */
  readonly clutterM: number;
  readonly zone: Zone;
}

/** Both ends and one point between them. */
export const FEWEST_POINTS = 3;

const COLUMNS = {
  distance: { names: ['distance', 'd'], unit: 'km' },
  height: { names: ['height', 'h', 'ground height', 'terrain height', 'elevation', 'altitude'], unit: 'm' },
  clutter: { names: ['clutter', 'clutter height', 'ground cover height'], unit: 'm', optional: true },
  zone: { names: ['zone', 'climatic zone', 'radio-climatic zone'], optional: true },
};

const ZONES = new Map<string, Zone>([
  ['a1', 'coastal'],
  ['coastal', 'coastal'],
  ['coastal land', 'coastal'],
  ['a2', 'inland'],
  ['inland', 'inland'],
  ['b', 'sea'],
  ['sea', 'sea'],
]);

/** Reads and checks a terrain profile. */
export function readProfile(file: DataFile, parameters: Parameters, services: Services): Point[] {
  const rows = services.readCsv(file, COLUMNS);
  if (rows.length < FEWEST_POINTS) {
    services.refuse(`A terrain profile needs at least ${FEWEST_POINTS} points, and this one has ${rows.length}.`, {
      file,
      hint: 'Give both ends and the ground between them, or leave terrain out for a smooth Earth.',
    });
  }
  const zoned = rows.some(({ cells }) => cells.zone !== undefined);
  if (zoned && parameters.zone) {
    services.refuse(`${file.name} gives the zone of each point, so zone would have no effect.`, {
      parameter: 'zone',
      hint: 'Leave zone out, or remove that column from the file.',
    });
  }

  return rows.map(({ line, cells }, index) => {
    const refuse = (message: string, hint: string): never => services.refuse(message, { file, line, hint });
    const [distanceKm, heightM, clutterM] = [Number(cells.distance), Number(cells.height), Number(cells.clutter ?? 0)];
    const previousKm = Number(rows[index - 1]?.cells.distance);
    if (index === 0 && distanceKm !== 0) {
      refuse(`The profile starts at ${distanceKm} km.`, 'Start at the transmitter, with a distance of 0.');
    }
    if (distanceKm <= previousKm) {
      refuse(
        `The distance ${distanceKm} km does not lie beyond the one before, ${previousKm} km.`,
        'List each point once, from the transmitter to the receiver.',
      );
    }
    if (heightM < -500 || heightM > 9000) {
      refuse(
        `A ground height of ${heightM} m is outside -500 to 9000 m.`,
        'Check the unit. If the value marks missing data, fill the gap or remove the row.',
      );
    }
    if (clutterM < 0 || clutterM > 1000) {
      refuse(`A clutter height of ${clutterM} m is outside 0 to 1000 m.`, 'Give its height above the ground.');
    }
    if (clutterM > 0 && parameters.edition === 16) {
      refuse(
        'Edition 16 takes no clutter heights along the path.',
        'Use edition 18, or remove the column and give txClutter and rxClutter.',
      );
    }
    const zoneName = String(cells.zone ?? '');
    const zone =
      (zoned ? ZONES.get(zoneName.toLowerCase()) : (parameters.zone ?? 'inland')) ??
      refuse(
        zoneName ? `"${zoneName}" is not a zone.` : 'This point has no zone, though others have.',
        'Write A1 or coastal, A2 or inland, B or sea. Tools differ in how they number zones, so numbers are not read.',
      );
    return { distanceKm, heightM, clutterM, zone };
  });
}
