/** From the powers that reach a victim to whether it is harmed. */
import type { Column } from '../api/column.js';
import type { VictimColumns } from '../api/metric.js';
import type { Criterion, Mechanism } from '../api/radio.js';
import type { Victim } from '../api/system.js';
import type { Arrival } from './coupling.js';
import type { VictimPlan } from './plan.js';

/** Equality counts as harm, and this keeps rounding from deciding it. */
const EQUAL_DB = 1e-9;

/** How a criterion's ratio follows from the wanted signal C, the noise N and the interference I. */
interface Rule {
  readonly needs: readonly ('wanted' | 'noise')[];
  /** Whether harm lies at or below the threshold, or at or above it. */
  readonly harm: 'below' | 'above';
  ratioDb(interferenceMw: Column, wantedDbm: Column, noiseDbm: Column): Column;
}

export const RULES: Record<Criterion, Rule> = {
  'C/I': { needs: ['wanted'], harm: 'below', ratioDb: (i, c) => c.minus(i.toDb()) },
  'C/(N+I)': { needs: ['wanted', 'noise'], harm: 'below', ratioDb: (i, c, n) => c.minus(i.plus(n.fromDb()).toDb()) },
  '(N+I)/N': { needs: ['noise'], harm: 'above', ratioDb: (i, _, n) => i.over(n.fromDb()).plus(1).toDb() },
  'I/N': { needs: ['noise'], harm: 'above', ratioDb: (i, _, n) => i.toDb().minus(n) },
};

/** What some interferers do to each of a victim's receivers. */
export interface Verdict extends Pick<VictimPlan, 'signals' | 'harmed' | 'severityDb'> {
  readonly columns: VictimColumns;
  /** By the first criterion and all mechanisms. */
  readonly headline: Column | undefined;
}

function failing({ harm }: Rule, ratioDb: Column, thresholdDb: number): Column {
  return harm === 'below' ? ratioDb.atMost(thresholdDb + EQUAL_DB) : ratioDb.atLeast(thresholdDb - EQUAL_DB);
}

/** The eligible receivers that would fail a C/(N+I) of this threshold with no interferer at all. */
export function harmedByNoise({ wantedDbm, noiseDbm, eligible }: VictimColumns, thresholdDb: number): Column {
  return eligible.and(failing(RULES['C/(N+I)'], wantedDbm!.minus(noiseDbm!), thresholdDb));
}

function total(columns: readonly (Column | undefined)[]): Column | undefined {
  const present = columns.filter((column) => column !== undefined);
  return present.length === 0 ? undefined : present.reduce((sum, column) => sum.plus(column));
}

function columnsOf({ stations, reception, wanted, active }: Victim, arrivals: readonly Arrival[]): VictimColumns {
  const { sensitivityDbm, maxWantedDbm = Infinity, noiseDbm } = reception;
  const unwanted = total(arrivals.map(({ unwantedMw }) => unwantedMw))!;
  const blocking = total(arrivals.map(({ blockingMw }) => blockingMw));
  const intermodulation = reception.intermodulationMw?.(arrivals.map((arrival) => arrival.carriers()));
  const wantedDbm = maxWantedDbm === Infinity ? wanted?.powerDbm : wanted?.powerDbm.min(maxWantedDbm);
  const inUse = active ?? unwanted.graph.of(1);
  return {
    receivers: stations.count * stations.beams,
    wantedDbm,
    noiseDbm,
    interferenceMw: {
      unwanted,
      ...(blocking ? { blocking } : {}),
      ...(intermodulation ? { intermodulation } : {}),
      all: total([unwanted, blocking, intermodulation])!,
    },
    eligible:
      wantedDbm && sensitivityDbm !== undefined ? wantedDbm.greaterThan(sensitivityDbm + EQUAL_DB).and(inUse) : inUse,
  };
}

/** The caller has checked that the victim has what its criteria need. */
export function judge(victim: Victim, arrivals: readonly Arrival[]): Verdict {
  const columns = columnsOf(victim, arrivals);
  const { wantedDbm, noiseDbm, interferenceMw, eligible } = columns;
  const marginDb = victim.reception.overloadingDb?.(arrivals.map((arrival) => arrival.carriers()));
  const overloaded = marginDb?.atLeast(-EQUAL_DB).and(eligible);
  const { all: allMw, ...mechanismsMw } = interferenceMw;

  const signals: Record<string, { unit: string; value: Column }> = {};
  if (wantedDbm) signals.dRSS = { unit: 'dBm', value: wantedDbm };
  for (const [mechanism, powerMw] of Object.entries(interferenceMw)) {
    signals[`iRSS.${mechanism}`] = { unit: 'dBm', value: powerMw.toDb() };
  }
  if (marginDb) signals.overloadingMargin = { unit: 'dB', value: marginDb };

  const harmed: { [C in Criterion]?: { [M in Mechanism]?: Column } } = {};
  const criteria = Object.entries(victim.reception.criteria) as [Criterion, number][];
  for (const [criterion, thresholdDb] of criteria) {
    const rule = RULES[criterion];
    const ratioDb = (powerMw: Column): Column => rule.ratioDb(powerMw, wantedDbm!, noiseDbm!);
    const fails = (powerMw: Column): Column => eligible.and(failing(rule, ratioDb(powerMw), thresholdDb));
    signals[criterion] = { unit: 'dB', value: ratioDb(allMw) };
    harmed[criterion] = {
      ...Object.fromEntries(Object.entries(mechanismsMw).map(([mechanism, powerMw]) => [mechanism, fails(powerMw)])),
      ...(overloaded ? { overloading: overloaded } : {}),
      all: overloaded ? fails(allMw).or(overloaded) : fails(allMw),
    };
  }

  const first = criteria[0]?.[0];
  const firstDb = signals[first ?? 'iRSS.all']!.value;
  const severityDb = first && RULES[first].harm === 'below' ? firstDb.negated() : firstDb;
  return { columns, signals, harmed, headline: first && harmed[first]!.all, severityDb };
}

/** On which side of its threshold a criterion is failed. */
export function harmSide(criterion: Criterion): 'below' | 'above' {
  return RULES[criterion].harm;
}
