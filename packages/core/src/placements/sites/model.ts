import type { Column, DataFile, Placement, Services, Subject } from '../../plugin.js';

interface Site {
  readonly name?: string;
  readonly x: number;
  readonly y: number;
  readonly height?: number;
  readonly azimuth?: number;
  readonly elevation?: number;
  readonly power?: number;
}

interface Parameters {
  readonly sites?: readonly Site[];
  readonly file?: DataFile;
}

/** A site, and where it was written. */
type Listed = Site & { readonly subject: Subject };

const MAX_SITES = 100_000;
const OPTIONAL = ['height', 'azimuth', 'elevation', 'power'] as const;

const COLUMNS = {
  name: { names: ['name', 'site', 'id'], optional: true },
  x: { names: ['x', 'east', 'easting'], unit: 'km' },
  y: { names: ['y', 'north', 'northing'], unit: 'km' },
  height: { names: ['height', 'antenna height'], unit: 'm', optional: true },
  azimuth: { names: ['azimuth'], unit: 'deg', optional: true },
  elevation: { names: ['elevation'], unit: 'deg', optional: true },
  power: { names: ['power'], unit: 'dBm', optional: true },
};

function listOf({ sites, file }: Parameters, services: Services): Listed[] {
  if (!sites === !file) services.refuse('Give either sites or a file.');
  if (sites) return sites.map((site, i) => ({ ...site, subject: { parameter: `sites.${i}` } }));
  const rows = services.readCsv(file!, COLUMNS);
  if (rows.length === 0) services.refuse('The file lists no sites.', { file });
  if (rows.length > MAX_SITES)
    services.refuse(`The file lists ${rows.length} sites, and the limit is ${MAX_SITES}.`, { file });
  return rows.map(({ line, cells }) => ({ ...(cells as Site), subject: { file, line } }));
}

function check(list: readonly Listed[], services: Services): void {
  const given = OPTIONAL.filter((key) => list.some((site) => site[key] !== undefined));
  for (const site of list) {
    const { height = 0, elevation = 0, subject } = site;
    const missing = given.find((key) => site[key] === undefined);
    if (missing) {
      services.refuse(`This site has no ${missing}, though others do.`, {
        ...subject,
        hint: 'Give it for all or none.',
      });
    }
    if (height < 0) services.refuse('A height cannot be negative.', subject);
    if (Math.abs(elevation) > 90) services.refuse('An elevation is an angle from -90 to 90 deg.', subject);
  }
}

/** Transmitters at known places. */
export default function sites(parameters: Parameters, services: Services): Placement {
  const list = listOf(parameters, services);
  check(list, services);
  const names = list.map(({ name }, i) => name ?? `site ${i + 1}`);
  return {
    count: list.length,
    sites(_, { graph, geometry }) {
      const column = (key: Exclude<keyof Site, 'name'>): Column | undefined =>
        list[0]![key] === undefined ? undefined : graph.list(list.map((site) => site[key]!));
      return {
        names,
        position: geometry.cartesian(column('x')!, column('y')!),
        heightM: column('height'),
        azimuthDeg: column('azimuth'),
        elevationDeg: column('elevation'),
        powerDbm: column('power'),
      };
    },
  };
}
