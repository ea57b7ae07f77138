import { fromDb, type Column, type Findings, type Histogram, type Reading, type Tally } from '@guardband/core/plugin';
import { listOf, once, runOf } from './columns.js';
import type { Reported } from './parameters.js';
import { totalDbm } from './power.js';
import { internalInterferenceMw, noiseDbm, wantedDbm } from './sinr.js';
import type { Snapshot } from './snapshot.js';
import { throughputLoss } from './throughput-loss.js';

/** Efficiency and throughput are counted in this many bins up to their highest value. */
const RATE_BINS = 1000;

/** The links that are judged and reported: the first few of each copy of the network. */
export function measuredLinks({ network: { grid, parameters }, cells }: Snapshot): number[] {
  const { perCell } = parameters.users;
  const each = perCell * { network: grid.cells, 'central-site': grid.sectors, 'first-cell': 1 }[parameters.measure];
  return listOf(cells.copies * each, (link) => runOf(link, each) * grid.cells * perCell + (link % each));
}

/**
 * Asks for the distributions that are listed, and for nothing else. With `outsideMw`, the interference at each
 * measured link, SINR and what follows from it are also given as `NAME.interfered`.
 */
export function findings(snapshot: Snapshot, tally: Tally, report: readonly Reported[], outsideMw?: Column): Findings {
  const { network } = snapshot;
  const { efficiency, schedule } = network;
  const links = measuredLinks(snapshot);
  const active = snapshot.active.gather(links);
  const signals: Record<string, Reading<Histogram>> = {};
  const count = (name: string, values: Column, unit: string, binWidth?: number): void => {
    signals[name] = tally.histogram(values, { unit, binWidth, where: active });
  };

  const floorMw = once(() =>
    internalInterferenceMw(snapshot)
      .gather(links)
      .plus(fromDb(noiseDbm(network))),
  );
  // SINR = S − (I ⊕ N), and with outside interference S − (I ⊕ N ⊕ I_ext).
  const sinrDb = (moreMw: Column | number): Column =>
    wantedDbm(snapshot).gather(links).minus(floorMw().plus(moreMw).toDb());
  const fromSinr = (name: string, value: (sinrDb: Column) => Column, unit: string, binWidth?: number): void => {
    count(name, value(sinrDb(0)), unit, binWidth);
    if (outsideMw) count(`${name}.interfered`, value(sinrDb(outsideMw)), unit, binWidth);
  };
  const rate = (name: string, unit: string, widthMHz: number): void =>
    fromSinr(
      name,
      (db) => efficiency.column(db).times(widthMHz),
      unit,
      (efficiency.at(Infinity) * widthMHz) / RATE_BINS,
    );

  const reporters: Record<Reported, (name: string) => void> = {
    pathLoss: (name) => count(name, snapshot.serving().pathLossDb.gather(links), 'dB'),
    baseStationGain: (name) => count(name, snapshot.serving().baseStationGainDbi.gather(links), 'dBi'),
    couplingLoss: (name) => count(name, snapshot.serving().lossDb.gather(links), 'dB'),
    power: (name) => count(name, totalDbm(snapshot.power()).gather(links), 'dBm'),
    SINR: (name) => fromSinr(name, (db) => db, 'dB'),
    efficiency: (name) => rate(name, 'bit/s/Hz', 1),
    throughput: (name) => rate(name, 'Mbit/s', schedule.slotMHz),
  };
  for (const name of report) reporters[name](name);

  if (!outsideMw || !report.includes('throughput')) return { signals };
  const pair = { count: links.length, active, aloneDb: sinrDb(0), interferedDb: sinrDb(outsideMw) };
  return { signals, ...throughputLoss(tally, efficiency, pair) };
}
