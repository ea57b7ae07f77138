import type { Reading } from '../api/metric.js';
import type { Warning } from '../errors.js';
import type { Watch } from '../models/notices.js';
import type { Book } from '../tally/book.js';

/** The warnings whose condition held, each with its count in the case where it held most often. */
export function tallyWatches(book: Book, watches: readonly Watch[]): Reading<Warning[]> {
  const counted = watches.map(({ condition, warning }) => ({
    warning,
    width: condition.width,
    total: book.total(condition),
  }));
  return () => {
    const worst = new Map<string, { share: number; warning: Warning }>();
    for (const { warning, width, total } of counted) {
      const [times, chances] = [total(), book.events * width];
      const [key, share] = [JSON.stringify([warning.code, warning.path, warning.message]), times / chances];
      if (share <= (worst.get(key)?.share ?? 0)) continue;
      const message = `${warning.message} It happened ${times} of ${chances} times (${Number((100 * share).toPrecision(2))} %).`;
      worst.set(key, { share, warning: { ...warning, message } });
    }
    return [...worst.values()].map(({ warning }) => warning);
  };
}
