import type { Column, Estimate, Findings, Histogram, Reading, Tally } from '@guardband/core/plugin';
import type { Efficiency } from './efficiency.js';

/** The SINR of some links without and with the outside interference, from the same draws. */
interface SinrPair {
  readonly count: number;
  readonly active: Column;
  readonly aloneDb: Column;
  readonly interferedDb: Column;
}

const CELL_EDGE = 0.05;
/** Events are dealt into this many groups, whose differences give a percentile its interval. */
const GROUPS = 10;
/** Student's t at 97.5 %, with one degree of freedom fewer than there are groups. */
const STUDENT_T = 2.262;
const BIN_DB = 0.05;

/** What outside interference costs, as shares. All links of all events are pooled before anything is divided. */
export function throughputLoss(tally: Tally, efficiency: Efficiency, sinr: SinrPair): Omit<Findings, 'signals'> {
  const inEvent = (values: Column): Column => sinr.active.choose(values, 0).sum(sinr.count);
  const [alone, interfered] = [efficiency.column(sinr.aloneDb), efficiency.column(sinr.interferedDb)];
  const links = inEvent(alone.graph.of(1));
  const outage = tally.share(inEvent(alone.equals(0)), links);
  const meanLoss = tally.ratio(inEvent(alone.minus(interfered)), inEvent(alone));
  const edgeAlone = cellEdge(tally, efficiency, sinr.aloneDb, sinr.active);
  const edgeInterfered = cellEdge(tally, efficiency, sinr.interferedDb, sinr.active);
  const edgeLoss = (): Estimate => cellEdgeLoss(efficiency, edgeAlone(), edgeInterfered());
  return {
    estimates: {
      'throughputLoss.mean': () => withinWhole(meanLoss()),
      'throughputLoss.5th': edgeLoss,
      outage,
      'outage.interfered': tally.share(inEvent(interfered.equals(0)), links),
    },
    warnings() {
      const share = outage().value;
      if (share === null || edgeLoss().value !== null) return [];
      const [who, what] = share === 1 ? ['All', 'no'] : ['5 % or more', 'no 5th-percentile'];
      const message = `${who} of the links carry nothing before any outside interference, so there is ${what} throughput to lose. Check the network's power, antennas, propagation and size.`;
      return [{ code: 'no-throughput', message }];
    },
  };
}

/** No loss is below nothing or above everything, however wide its interval. */
function withinWhole({ value, interval }: Estimate): Estimate {
  return { value, interval: interval && [Math.max(interval[0], 0), Math.min(interval[1], 1)] };
}

/** The 5th percentile of SINR: of all events, and of each group. */
interface CellEdge {
  readonly allDb: number;
  /** Absent while some group has no link. */
  readonly groupsDb?: readonly number[];
}

function cellEdge(tally: Tally, efficiency: Efficiency, sinrDb: Column, active: Column): Reading<CellEdge> {
  const event = sinrDb.graph.eventNumber();
  const group = event.minus(event.plus(0.5).over(GROUPS).floor().times(GROUPS));
  // Efficiency is level beyond its limits, so no bins are kept far outside them.
  const heldDb = sinrDb.clamp(efficiency.minSinrDb - 10, efficiency.maxSinrDb + 10);
  const count = (where: Column): Reading<Histogram> => tally.histogram(heldDb, { unit: 'dB', binWidth: BIN_DB, where });
  const all = count(active);
  const parts = Array.from({ length: GROUPS }, (_, index) => count(active.and(group.equals(index))));
  return () => {
    const groupsDb = parts.map((part) => part().quantile(CELL_EDGE));
    return { allDb: all().quantile(CELL_EDGE), groupsDb: groupsDb.some(Number.isNaN) ? undefined : groupsDb };
  };
}

/**
 * Efficiency rises with SINR, so its percentile is the efficiency at that of SINR. The interval is found in decibels,
 * for the percentile and for its fall, and only then mapped, because efficiency jumps at its lower limit.
 */
function cellEdgeLoss(efficiency: Efficiency, alone: CellEdge, interfered: CellEdge): Estimate {
  if (!(efficiency.at(alone.allDb) > 0)) return { value: null, interval: null };
  const loss = (edgeDb: number, fallDb: number): number => {
    const before = efficiency.at(edgeDb);
    return before === 0 ? 1 : 1 - efficiency.at(edgeDb - Math.max(fallDb, 0)) / before;
  };
  const fallDb = alone.allDb - interfered.allDb;
  const value = loss(alone.allDb, fallDb);
  const [before, after] = [alone.groupsDb, interfered.groupsDb];
  if (!before || !after) return { value, interval: [0, 1] };
  const edgeErrorDb = sectioningError(alone.allDb, before);
  const fallErrorDb = sectioningError(
    fallDb,
    before.map((edgeDb, group) => edgeDb - after[group]!),
  );
  const corners = [-edgeErrorDb, edgeErrorDb].flatMap((offDb) =>
    [-fallErrorDb, fallErrorDb].map((moreDb) => loss(alone.allDb + offDb, fallDb + moreDb)),
  );
  return { value, interval: [Math.min(value, ...corners), Math.max(value, ...corners)] };
}

/** Half the 95 % interval of an estimate, from how far those of the groups lie from it (the method of sectioning). */
function sectioningError(estimate: number, ofGroups: readonly number[]): number {
  const squares = ofGroups.reduce((sum, value) => sum + (value - estimate) ** 2, 0);
  return STUDENT_T * Math.sqrt(squares / (GROUPS * (GROUPS - 1)));
}
