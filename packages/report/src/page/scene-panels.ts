import type { VictimResult } from '@guardband/core';
import type { EmissionTrace, EventMap, MapGroup, PatternCuts } from '../figures/figures.js';
import { extent, round } from '../lists.js';
import { linesSpec, type LinePlot } from '../plots/lines.js';
import { mapSpec, squareAround } from '../plots/map.js';
import { polarSpec } from '../plots/polar.js';
import { barsSpec } from '../plots/rows.js';
import type { Panel } from './gallery.js';
import { level, significant } from './words.js';

const MOST_BARS = 15;
/** A map leaves out a wanted transmitter that would make it this many times as wide, and enlarges a crowd so small. */
const ZOOM = 2.5;
/** A group of more stations than this may get a close-up. */
const CROWD = 6;

function mapPanel(map: EventMap, worstEvent: number | null): Panel {
  const { event, groups, lobe } = map;
  const wanted = groups.find(({ role }) => role === 'wanted');
  const others = groups.filter((group) => group !== wanted);
  const far = wanted && squareAround(groups).sideKm > ZOOM * squareAround(others).sideKm;
  const distanceKm =
    far && Math.hypot(wanted.xKm[0]! - (groups[0]!.xKm[0] ?? 0), wanted.yKm[0]! - (groups[0]!.yKm[0] ?? 0));
  const captions = [
    lobe && "The shape is the victim's active beam, in dB.",
    groups.slice(lobe ? 1 : 0).some(({ beamsDeg }) => beamsDeg.flat().length > 0) && 'Short lines are active beams.',
    distanceKm && `The wanted transmitter is ${significant(distanceKm, 3)}\u00a0km along the dashed line.`,
  ];
  return {
    name: `map ${groups[0]!.name} ${event === worstEvent ? 'worst event' : `event ${event}`}`,
    title: `Event ${event}${event === worstEvent ? ', the worst' : ''}`,
    caption: captions.filter(Boolean).join(' '),
    spec: (widthPx) => mapSpec(map, far ? others : groups, widthPx),
  };
}

/** A map of each sample event. A close-up of any crowd that is small on the first takes the place of the later samples. */
export function mapPanels(maps: readonly EventMap[], worstEvent: number | null): Panel[] {
  // An event in which no interferer is on has nothing to show.
  const busy = maps.filter(({ groups }) => groups.some(({ role, count }) => role === 'interferer' && count > 0));
  const [first, ...later] = busy.length > 0 ? busy : maps.slice(0, 1);
  if (!first) return [];
  const { sideKm } = squareAround(first.groups.filter(({ role }) => role !== 'wanted'));
  const isSmallCrowd = (group: MapGroup): boolean =>
    group.count > CROWD && ZOOM * squareAround([group]).sideKm < sideKm;
  const closeUps = first.groups.filter(isSmallCrowd).map((group): Panel => ({
    name: `map ${first.groups[0]!.name} close-up ${group.name}`,
    title: `Event ${first.event}, close-up of ${group.name}`,
    spec: (widthPx) => mapSpec({ event: first.event, groups: first.groups }, [group], widthPx),
  }));
  const rest = later.filter(({ event }) => closeUps.length === 0 || event === worstEvent);
  return [mapPanel(first, worstEvent), ...closeUps, ...rest.map((map) => mapPanel(map, worstEvent))];
}

export function patternPanel({ system, model, cuts }: PatternCuts): Panel {
  const [low, high] = extent(cuts.flatMap(({ y }) => y));
  const peak = `${significant(round(high, 2))}\u00a0dBi`;
  return {
    name: `antenna ${system}`,
    title: `Antenna of ${system}: ${model}`,
    caption:
      low === high
        ? `${peak} in every direction.`
        : `Up to ${peak} in these cuts, before pointing and mechanical tilt. Angles run to the left, or upwards, from the boresight.`,
    spec: (widthPx) => polarSpec(cuts, 'dBi', widthPx),
  };
}

export function emissionPanel(emission: EmissionTrace, victim: string): Panel {
  const { name, event, x, y, victimBandMHz, resolutionMHz, inBandDbm } = emission;
  const [low, high] = extent(y);
  const plot: LinePlot = {
    lines: [{ label: '', x, y }],
    x: { title: 'Frequency (MHz)', domain: extent([...x, ...victimBandMHz]) },
    y: { title: 'Power density (dBm/MHz)', domain: [10 * Math.ceil(low / 10) - 20, 10 * Math.floor(high / 10) + 10] },
    zone: { label: "Victim's band", span: victimBandMHz, edges: victimBandMHz },
  };
  // An emission that stops short drops off the foot of the plot.
  const lines = [{ label: '', x, y: y.map((density) => density ?? low - 1000) }];
  const resolution =
    resolutionMHz < 1 ? `${significant(1000 * resolutionMHz)}\u00a0kHz` : `${significant(resolutionMHz)}\u00a0MHz`;
  const inBand = inBandDbm === null ? 'nothing' : `${level(inBandDbm, 'dBm')}\u00a0dBm`;
  return {
    name: `emission ${name} ${victim}`,
    title: `Emission of ${name}`,
    caption: `One station in event ${event}, with all its sectors and beams, before the antenna and averaged over ${resolution}. It puts ${inBand} into the band of ${victim}.`,
    spec: (widthPx) =>
      linesSpec(Number.isFinite(low) ? { ...plot, lines } : { ...plot, y: { title: plot.y.title } }, widthPx),
  };
}

function sharePanel(name: string, title: string, parts: readonly { name: string; share: number | null }[]): Panel[] {
  const known = parts.filter(({ share }) => share !== null).toSorted((a, b) => b.share! - a.share!);
  if (known.length < 2) return [];
  const shown = known.slice(0, MOST_BARS);
  const plot = {
    rows: shown.map((part) => part.name),
    values: shown.map(({ share }, row) => ({ row, series: 0, value: 100 * share! })),
    title: 'Share of the interference (%)',
  };
  const caption = known.length > MOST_BARS ? `The largest ${MOST_BARS} of ${known.length}.` : undefined;
  return [{ name, title, caption, spec: (widthPx) => barsSpec(plot, widthPx) }];
}

/** The shares of a victim's interferers, and of their named sites, wherever there is more than one. */
export function sharePanels(victim: string, { interferers }: VictimResult): Panel[] {
  return [
    ...sharePanel(`shares ${victim}`, "Each interferer's share", interferers),
    ...interferers.flatMap(({ name, sites = [] }) => sharePanel(`shares ${victim} ${name}`, `Sites of ${name}`, sites)),
  ];
}
