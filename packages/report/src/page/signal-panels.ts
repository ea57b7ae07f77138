import type { Criteria, Criterion, Statistics } from '@guardband/core';
import { harmSide } from '@guardband/core/internal';
import type { Figures, SignalFigures } from '../figures/figures.js';
import { extent, groupBy, own } from '../lists.js';
import { linesSpec, type Line, type LinePlot, type Zone } from '../plots/lines.js';
import { withUnit } from '../plots/style.js';
import type { Panel } from './gallery.js';
import { signalsToShow } from './signals.js';
import { capitalised, harmWords, spaced } from './words.js';

/** The signals of a victim or of an interfering system in one case. */
export interface Signals {
  readonly system: string;
  readonly statistics: { readonly [signal: string]: Statistics };
  readonly places: SignalFigures;
  readonly criteria?: Criteria;
}

const LEVELS = 'Signal level';

/** Signals share a plot if their names agree up to the first dot. So do dRSS and iRSS. */
function familyOf(signal: string): string {
  const family = signal.split('.')[0]!;
  return family === 'dRSS' || family === 'iRSS' ? LEVELS : family;
}

function cumulative(label: string, values: readonly (number | null)[], percents: readonly number[]): Line {
  const finite = percents.flatMap((y, i) => (typeof values[i] === 'number' ? [{ x: values[i], y }] : []));
  return { label, x: finite.map(({ x }) => x), y: finite.map(({ y }) => y) };
}

/** The x axis and the shaded side of a criterion's plot. */
function aroundThreshold(
  criterion: Criterion,
  thresholdDb: number,
  [low, high]: readonly [number, number],
): { domain: readonly [number, number]; zone: Zone } {
  const margin = 0.05 * (high - low) || 1;
  const domain = [Math.min(low, thresholdDb - margin), Math.max(high, thresholdDb + margin)] as const;
  const span = [thresholdDb, domain[harmSide(criterion) === 'below' ? 0 : 1]] as const;
  return { domain, zone: { label: harmWords(criterion, thresholdDb), span, edges: [thresholdDb] } };
}

/** A plot of cumulative distributions for each family of signals. */
export function signalPanels(
  { system, statistics, places, criteria }: Signals,
  { quantiles, percents }: Figures,
): Panel[] {
  const signals = Object.keys(signalsToShow(statistics)).filter((signal) => Object.hasOwn(places, signal));
  const families = groupBy(signals, (signal) => `${statistics[signal]!.unit} ${familyOf(signal)}`);
  return [...families.values()].flatMap((members): Panel[] => {
    const [family, { unit }] = [familyOf(members[0]!), statistics[members[0]!]!];
    const labelOf = (signal: string): string => (signal === family && members.length === 1 ? '' : spaced(signal));
    const lines = members
      .map((signal) => cumulative(labelOf(signal), quantiles[places[signal]!]!, percents))
      .filter(({ x }) => x.length > 0);
    const values = lines.flatMap(({ x }) => x);
    if (values.length === 0) return [];
    const thresholdDb = own(criteria, family);
    const marked =
      thresholdDb === undefined ? undefined : aroundThreshold(family as Criterion, thresholdDb, extent(values));
    const plot: LinePlot = {
      lines,
      x: { title: withUnit(capitalised(spaced(family)), unit), domain: marked?.domain },
      y: { title: 'Cumulative probability (%)', domain: [0, 100] },
      zone: marked?.zone,
    };
    const captions = [
      marked && 'The shaded side is interference. The curve is over all events, eligible or not.',
      members.some((signal) => statistics[signal]!.infinite) &&
        'Events without the signal count, but lie off the scale.',
    ];
    return [
      {
        name: `distribution ${system} ${spaced(family)}`,
        title: family === LEVELS ? 'Received signals' : `Distribution of ${spaced(family)}`,
        caption: captions.filter(Boolean).join(' '),
        spec: (widthPx) => linesSpec(plot, widthPx),
      },
    ];
  });
}
