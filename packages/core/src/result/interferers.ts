/** Who does the harm. */
import type { Column } from '../api/column.js';
import type { Reading } from '../api/metric.js';
import type { Arrival } from '../engine/coupling.js';
import { judge } from '../engine/verdict.js';
import type { LaidOutVictim } from '../engine/victims.js';
import type { Book } from '../tally/book.js';
import { NO_ESTIMATE, probability } from '../tally/estimates.js';
import { countOf } from './probabilities.js';
import type { InterfererResult } from './result.js';

function directMw({ unwantedMw, blockingMw }: Arrival): Column {
  return unwantedMw.plus(blockingMw ?? 0);
}

/** The total of each site's power times its receiver's weight. */
function tallySites(book: Book, arrival: Arrival, weight: Column, receivers: number, sites: number): Reading<number[]> {
  const { pairMw, interferer } = arrival;
  const beams = interferer.stations.count * interferer.stations.beams;
  const parts = pairMw.unwanted
    .plus(pairMw.blocking ?? 0)
    .sum(beams / sites)
    .times(weight.repeat(sites));
  if (parts.width > 1) return book.totalsByGroup(parts, sites);
  const each = book.total(parts.times(receivers));
  return () => new Array<number>(sites).fill(each());
}

/**
 * An entry's share is its part of the unwanted and blocking power, averaged over the harmed receivers. A product of
 * intermodulation has two parents, so it is no one's.
 */
export function tallyInterferers(
  book: Book,
  { victim, couplings, verdict }: LaidOutVictim,
): Reading<InterfererResult>[] {
  const { receivers, eligible } = verdict.columns;
  const totalMw = couplings.map(directMw).reduce((sum, powerMw) => sum.plus(powerMw));
  // The floor keeps the reciprocal finite.
  const counted = (verdict.headline ?? eligible).and(totalMw.greaterThan(1e-300));
  const count = book.total(counted.sum(receivers));
  const weight = counted.choose(totalMw.graph.of(1).over(totalMw), 0);
  const shareOf = (total: number): number | null => (count() === 0 ? null : total / count());

  return couplings.map((arrival) => {
    const { name, from, siteNames } = arrival;
    const only = couplings.length === 1;
    const part = only ? count : book.total(directMw(arrival).times(weight).sum(receivers));
    const own = only ? verdict : judge(victim, [arrival]);
    const alone = own.headline ? probability(book, countOf(own, own.headline)) : () => NO_ESTIMATE;
    const sites = siteNames && tallySites(book, arrival, weight, receivers, siteNames.length);
    return () => ({
      name,
      from,
      share: shareOf(part()),
      alone: alone(),
      ...(sites ? { sites: sites().map((total, i) => ({ name: siteNames[i]!, share: shareOf(total) })) } : {}),
    });
  });
}
