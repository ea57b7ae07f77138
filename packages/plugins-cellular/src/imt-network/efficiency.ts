import { fromDb, lookUp, type Column, type Services } from '@guardband/core/plugin';
import type { Direction, Parameters, ThroughputParameters } from './parameters.js';

/** Spectral efficiency in bit/s/Hz against SINR: 0 below `minSinrDb`, rising, and level from `maxSinrDb`. */
export interface Efficiency {
  readonly minSinrDb: number;
  readonly maxSinrDb: number;
  at(sinrDb: number): number;
  column(sinrDb: Column): Column;
}

/** The figures of 3GPP TR 38.803. */
const DEFAULTS = {
  downlink: { attenuation: 0.6, minSinr: -10, maxSinr: 30 },
  uplink: { attenuation: 0.4, minSinr: -10, maxSinr: 22 },
};

/** The mapping that the parameters ask for. */
export function efficiency({ throughput = {}, direction }: Parameters, services: Services): Efficiency {
  const { table, ...bound } = throughput;
  if (!table) return shannon(bound, direction, services);
  if (Object.keys(bound).length > 0) {
    services.refuse(`Give table or ${Object.keys(bound).join(' and ')}, not both.`, { parameter: 'throughput.table' });
  }
  return tabulated(table, services);
}

/** `a log2(1 + SINR)`, between the limits. */
function shannon(given: ThroughputParameters, direction: Direction, services: Services): Efficiency {
  const { attenuation, minSinr, maxSinr } = { ...DEFAULTS[direction], ...given };
  if (minSinr >= maxSinr) {
    services.refuse(`minSinr (${minSinr} dB) must be below maxSinr (${maxSinr} dB).`, { parameter: 'throughput' });
  }
  return {
    minSinrDb: minSinr,
    maxSinrDb: maxSinr,
    at: (sinrDb) => (sinrDb < minSinr ? 0 : attenuation * Math.log2(1 + fromDb(Math.min(sinrDb, maxSinr)))),
    column(sinrDb) {
      const nats = sinrDb.min(maxSinr).fromDb().plus(1).ln();
      return sinrDb.lessThan(minSinr).choose(0, nats.times(attenuation / Math.LN2));
    },
  };
}

function tabulated(points: NonNullable<ThroughputParameters['table']>, services: Services): Efficiency {
  const table = { x: points.map(([sinrDb]) => sinrDb), y: points.map(([, value]) => value) };
  const fall = points.findIndex(([x, y], i) => i > 0 && (x < table.x[i - 1]! || y < table.y[i - 1]!));
  if (fall > 0) {
    services.refuse('This point lies below the one before it.', {
      parameter: `throughput.table.${fall}`,
      hint: 'List the points by rising SINR; the efficiency may not fall.',
    });
  }
  if (table.y.at(-1) === 0)
    services.refuse('The table carries nothing at any SINR.', { parameter: 'throughput.table' });
  const minSinrDb = table.x[0]!;
  return {
    minSinrDb,
    maxSinrDb: table.x.at(-1)!,
    at: (sinrDb) => (sinrDb < minSinrDb ? 0 : lookUp(table, sinrDb)),
    column: (sinrDb) => sinrDb.lessThan(minSinrDb).choose(0, sinrDb.lookUp(table)),
  };
}
