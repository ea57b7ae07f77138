import type { Column } from '../api/column.js';
import type { Term } from '../api/scene.js';
import type { Coupling, Plan, VictimPlan } from '../engine/plan.js';
import { InputError } from '../errors.js';
import { fromDb } from '../math/decibels.js';
import { mapValues } from '../result/readings.js';
import type { Budget, Contribution, Explanation } from './explanation.js';

/** Which event to explain. */
export interface ExplainOptions {
  /** Counted from 0. */
  readonly event: number;
  /** The index of the case in the study; 0 if absent. */
  readonly caseIndex?: number;
  /** The first victim if absent. */
  readonly victim?: string;
  /** For a victim of many receivers; the one that fares worst if absent. */
  readonly receiver?: number;
}

/** The value of a column in a slot of the event. */
type Read = (column: Column, slot: number) => number;

function readerOf(plan: Plan, event: number): Read {
  const known = new Map<number, Float64Array>();
  return (column, slot) => {
    if (!known.has(column.id)) known.set(column.id, plan.evaluate([column], event, 1)[0]!);
    return known.get(column.id)![column.width === 1 ? 0 : slot]!;
  };
}

function budgetOf(read: Read, terms: readonly Term[], totalDbm: Column, slot: number): Budget {
  return {
    terms: terms.map(({ label, unit, value }) => ({ label, unit, value: read(value, slot) + 0 })),
    totalDbm: read(totalDbm, slot),
  };
}

function wantedOf(read: Read, { victim: { wanted }, signals }: VictimPlan, receiver: number): Explanation['wanted'] {
  if (!wanted) return undefined;
  const { powerDbm, position, terms = [{ label: 'Wanted signal', unit: 'dBm', value: powerDbm }] } = wanted;
  const heldDbm = signals['dRSS']!.value;
  const limit: Term[] =
    heldDbm.id === powerDbm.id ? [] : [{ label: 'Dynamic range', unit: 'dB', value: heldDbm.minus(powerDbm) }];
  return {
    ...budgetOf(read, [...terms, ...limit], heldDbm, receiver),
    distanceKm: position && read(position.distanceKm, 0),
  };
}

function contributionsOf(read: Read, coupling: Coupling, receiver: number): Contribution[] {
  const { interferer, pairMw, siteNames } = coupling;
  const { count, beams, position, heightM } = interferer.stations;
  const budgets = coupling.budgets();
  const [unwantedDbm, blockingDbm] = [pairMw.unwanted.toDb(), pairMw.blocking?.toDb()];
  const contributions = Array.from({ length: count * beams }, (_, slot): Contribution => {
    const [station, pair] = [Math.floor(slot / beams), receiver * count * beams + slot];
    return {
      station,
      beam: slot % beams,
      site: siteNames?.[Math.floor((station * siteNames.length) / count)],
      xKm: read(position.xKm, station),
      yKm: read(position.yKm, station),
      heightM: read(heightM, station),
      distanceKm: read(coupling.distanceKm, pair),
      frequencyMHz: read(interferer.emission.frequencyMHz, station),
      unwanted: budgetOf(read, budgets.unwanted, unwantedDbm, pair),
      blocking: blockingDbm && budgetOf(read, budgets.blocking!, blockingDbm, pair),
    };
  });
  const powerMw = ({ unwanted, blocking }: Contribution): number =>
    fromDb(unwanted.totalDbm) + fromDb(blocking?.totalDbm ?? -Infinity);
  return contributions.sort((a, b) => powerMw(b) - powerMw(a));
}

function worstReceiver(read: Read, { eligible, severityDb }: VictimPlan, receivers: number): number {
  const severity = eligible.choose(severityDb, -Infinity);
  let worst = 0;
  for (let slot = 1; slot < receivers; slot++) if (read(severity, slot) > read(severity, worst)) worst = slot;
  return worst;
}

function checkIndex(what: string, index: number, count: number): number {
  if (Number.isInteger(index) && index >= 0 && index < count) return index;
  throw new InputError({ message: `There is no ${what} ${index}.`, hint: `They are counted from 0 to ${count - 1}.` });
}

/** The link budgets of one event. They are read from the very columns that a run computes. */
export function explain(plan: Plan, options: ExplainOptions): Explanation {
  const victims = plan.victims[checkIndex('case', options.caseIndex ?? 0, plan.victims.length)]!;
  const found = victims.find(({ name }) => name === (options.victim ?? name));
  if (!found) {
    const hint = `The victims are: ${victims.map(({ name }) => name).join(', ')}.`;
    throw new InputError({ message: `There is no victim "${options.victim}".`, hint });
  }
  const { stations, reception } = found.victim;
  const event = checkIndex('event', options.event, plan.study.events);
  const read = readerOf(plan, event);
  const receivers = stations.count * stations.beams;
  const receiver = checkIndex('receiver', options.receiver ?? worstReceiver(read, found, receivers), receivers);
  return {
    victim: found.name,
    event,
    receiver,
    receivers,
    frequencyMHz: read(reception.band.centreMHz, receiver),
    noiseDbm: reception.noiseDbm && read(reception.noiseDbm, receiver),
    wanted: wantedOf(read, found, receiver),
    interferers: found.couplings.map((coupling) => ({
      name: coupling.name,
      transmitters: contributionsOf(read, coupling, receiver),
    })),
    signals: mapValues(found.signals, ({ unit, value }) => ({ unit, value: read(value, receiver) })),
    eligible: read(found.eligible, receiver) === 1,
    criteria: reception.criteria,
    harmed: mapValues(found.harmed, (mechanisms) => mapValues(mechanisms, (harmed) => read(harmed, receiver) === 1)),
  };
}
