import type { Column, Columns, Path, Propagation, Services } from '@guardband/core/plugin';
import { locationDeviate, warnUnused } from '../shared/parameters.js';
import { EFFICIENT, entryColumn, entryDb, TRADITIONAL, type Building } from './entry-loss.js';

interface Parameters {
  readonly building: 'traditional' | 'thermally-efficient' | 'mixed';
  readonly efficientShare?: number;
  readonly ends: 'indoor' | 'one' | 'both';
  /** In degrees. */
  readonly elevation?: number;
  readonly locations?: number;
}

type Draw = `${'tx' | 'rx'}${'Entry' | 'Building'}`;

/** Whether the transmitter and the receiver are indoors, where the user says so for every path. */
const FORCED = { indoor: [], one: [0, 1], both: [1, 1] } as const;

function efficientFraction({ building, efficientShare }: Parameters, services: Services): number {
  if (building !== 'mixed') {
    if (efficientShare !== undefined) warnUnused(services, 'efficientShare', 'unless building is mixed');
    return building === 'traditional' ? 0 : 1;
  }
  if (efficientShare !== undefined) return efficientShare / 100;
  return services.refuse('Mixed buildings need the share that is thermally efficient.', {
    parameter: 'building',
    hint: 'Add one, such as efficientShare: 30 %.',
  });
}

/** With no station indoors the model adds nothing, which is easy to take for a loss that was applied. */
function checkIndoors({ txIndoor, rxIndoor }: Columns<Path>, services: Services): void {
  if (txIndoor.constant !== 0 || rxIndoor.constant !== 0) return;
  services.warn('nothing-indoors', 'Neither end of this path is ever indoors, so P.2109 adds no loss.', {
    hint: 'Give a station indoor: { probability: 100 % }, or add ends: one.',
  });
}

/** ITU-R P.2109-1 at each indoor end, with draws of its own, in place of the station's wall loss. */
export default function p2109(parameters: Parameters, services: Services): Propagation<Draw> {
  const efficient = efficientFraction(parameters, services);
  const [txForced, rxForced] = FORCED[parameters.ends];
  const entry = locationDeviate(parameters.locations);
  const kind = parameters.building === 'mixed' ? 'uniform' : 0.5;
  return {
    draws: { txEntry: entry, rxEntry: entry, txBuilding: kind, rxBuilding: kind },
    walls: 'spread',
    lossDb(path, draws) {
      const logF = Math.log10(path.frequencyMHz / 1000);
      const elevationDeg = parameters.elevation ?? path.elevationDeg;
      const endDb = (indoor: number, building: number, deviate: number): number =>
        indoor ? entryDb(building < efficient ? EFFICIENT : TRADITIONAL, logF, elevationDeg, deviate) : 0;
      return (
        endDb(txForced ?? path.txIndoor, draws.txBuilding, draws.txEntry) +
        endDb(rxForced ?? path.rxIndoor, draws.rxBuilding, draws.rxEntry)
      );
    },
    lossColumn(path, draws) {
      if (parameters.ends === 'indoor') checkIndoors(path, services);
      const { graph } = path.frequencyMHz;
      const logF = path.frequencyMHz.over(1000).log10();
      const elevationDeg = graph.of(parameters.elevation ?? path.elevationDeg);
      const endDb = (indoor: Column, building: Column, deviate: Column): Column => {
        const intoDb = (type: Building): Column => entryColumn(type, logF, elevationDeg, deviate);
        return indoor.choose(building.lessThan(efficient).choose(intoDb(EFFICIENT), intoDb(TRADITIONAL)), 0);
      };
      return endDb(graph.of(txForced ?? path.txIndoor), draws.txBuilding, draws.txEntry).plus(
        endDb(graph.of(rxForced ?? path.rxIndoor), draws.rxBuilding, draws.rxEntry),
      );
    },
  };
}
