/** SEAMCAT's local environments: a list from which each station draws its height, walls and clutter. */
import type { Context } from '../context.js';
import type { Element } from '../file/element.js';
import type { Point } from '../values/curve.js';
import { NOT_NEGATIVE, readLaw, written, type Law } from '../values/distribution.js';
import { quantity, unless, type Mapping, type Value } from '../workspace/value.js';

export interface Surroundings {
  readonly height?: Value;
  readonly indoor?: Mapping;
  /** Losses that SEAMCAT sets on a station and Guardband on its paths. */
  readonly entry?: Mapping;
  readonly clutter?: Mapping;
}

interface Environment {
  readonly item: Element;
  readonly share: number;
  readonly heightM: Law;
}

const SHARE_TOLERANCE = 0.005;
const CLUTTER = ['water', 'open', 'suburban', 'urban', 'dense-urban'];
const INDOOR_SETTINGS = ['wallLoss', 'stdDev', 'useBEL', 'traditionalBuildings', 'probExceeding'];
const CLUTTER_SETTINGS = [
  'applyOutdoorClutter',
  'outdoorModel',
  'localClutter',
  'userDefined',
  'clutterHeight',
  'width',
  'percentageOfLocations',
];

const shareOf = (group: readonly Environment[]): number => group.reduce((sum, { share }) => sum + share, 0);

/** Guardband has one indoor and one outdoor environment for a station, so the most likely speaks for its group. */
function commonest<T>(
  group: readonly Environment[],
  what: string,
  read: (each: Environment) => T,
  { notes }: Context,
): T {
  const values = group.toSorted((a, b) => b.share - a.share).map(read);
  if (new Set(values.map((value) => JSON.stringify(value))).size > 1) {
    notes.add(
      'changed',
      group[0]!.item,
      `A station's local environments differ in ${what}. The most likely one stands for all.`,
    );
  }
  return values[0]!;
}

function heightOf(group: readonly Environment[], context: Context): Law {
  const heights = group.map(({ heightM }) => heightM);
  if (new Set(heights).size === 1 || !heights.every((heightM) => typeof heightM === 'number')) {
    return commonest(group, 'height', ({ heightM }) => heightM, context);
  }
  const upTo = (limitM: number): Environment[] => group.filter((_, i) => heights[i]! <= limitM);
  const levels = [...new Set(heights)].sort((a, b) => a - b);
  return { stair: levels.map((heightM): Point => [heightM, shareOf(upTo(heightM)) / shareOf(group)]) };
}

/** Guardband holds this percentage fixed, or draws it evenly from the whole range. */
function locations(holder: Element, context: Context): Value {
  const law = readLaw(holder, context);
  if (typeof law === 'number' && law > 0 && law < 100) return quantity(law, '%');
  context.notes.add('changed', holder, `${holder.tag} is drawn evenly between 0 and 100 %, for each path.`);
  return undefined;
}

function wallsOf({ item }: Environment, context: Context): { walls?: Mapping; entry?: Mapping } {
  if (!item.flag('useBEL', false)) {
    return {
      walls: { wallLoss: quantity(item.number('wallLoss'), 'dB'), wallLossSd: quantity(item.number('stdDev'), 'dB') },
    };
  }
  context.notes.add(
    'inferred',
    item,
    'Building entry loss is P.2109, and probExceeding is the chance that it is not exceeded.',
  );
  const efficientShare = quantity(100 - item.number('traditionalBuildings'), '%');
  return {
    entry: {
      model: 'p2109',
      building: 'mixed',
      efficientShare,
      locations: locations(item.child('probExceeding'), context),
    },
  };
}

function clutterOf({ item }: Environment, context: Context): Mapping | undefined {
  if (!item.flag('applyOutdoorClutter', false)) return undefined;
  context.notes.add('inferred', item, 'Outdoor clutter is P.2108, added to every path that ends at the station.');
  const model = item.choice('outdoorModel', ['p2108-height-gain', 'p2108-terrestrial', 'p2108-earth-space']);
  if (model !== 'p2108-height-gain')
    return { model, locations: locations(item.child('percentageOfLocations'), context) };
  const own = (name: string): Value => unless(undefined, item.flag('userDefined') ? item.number(name) : undefined, 'm');
  return {
    model,
    clutter: item.choice('localClutter', CLUTTER),
    clutterHeight: own('clutterHeight'),
    streetWidth: own('width'),
  };
}

/** Reads the `localEnvironments` that this element holds. */
export function readSurroundings(holder: Element, context: Context): Surroundings {
  const list = holder.child('localEnvironments');
  const all = list.children('item').flatMap((item): Environment[] => {
    const share = item.skip(...INDOOR_SETTINGS, ...CLUTTER_SETTINGS).number('prop');
    for (const name of ['minimumBuildingSize', 'maximumBuildingSize']) {
      if (item.number(name, 0) !== 0) context.notes.add('left-out', item, `${name}, whose meaning is not known.`);
    }
    if (share > 0) return [{ item, share, heightM: readLaw(item.child('antennaHeight'), context, NOT_NEGATIVE) }];
    item.skipAll();
    return [];
  });
  if (Math.abs(shareOf(all) - 1) > SHARE_TOLERANCE)
    list.refuse(`The probabilities in ${list.path} do not add up to 1.`);

  const indoors = all.filter(({ item }) => item.choice('environment', [true, false]));
  const outdoors = all.filter((each) => !indoors.includes(each));
  const height = written(heightOf(outdoors.length > 0 ? outdoors : indoors, context), 'm');
  const clutter = commonest(all, 'clutter', (each) => clutterOf(each, context), context);
  if (indoors.length === 0) return { height, clutter };

  const { walls, entry } = commonest(indoors, 'walls', (each) => wallsOf(each, context), context);
  const indoorHeight = written(heightOf(indoors, context), 'm');
  const indoor = {
    probability: quantity((100 * shareOf(indoors)) / shareOf(all), '%'),
    ...walls,
    height: JSON.stringify(indoorHeight) === JSON.stringify(height) ? undefined : indoorHeight,
  };
  return { height, indoor, entry, clutter };
}

/** The models that a path between these two ends gets beside its own. */
export function addedLosses(path: Element, tx: Surroundings, rx: Surroundings, { notes }: Context): Mapping[] {
  const at = (end: string, { clutter }: Surroundings): Mapping[] =>
    clutter ? [{ ...clutter, ends: clutter['model'] === 'p2108-height-gain' ? end : undefined }] : [];
  const entry = tx.entry ?? rx.entry;
  if (tx.indoor && rx.indoor && JSON.stringify(tx.entry) !== JSON.stringify(rx.entry)) {
    notes.add('changed', path, "One end's building entry loss serves for both ends of the path.");
  }
  return [...at('transmitter', tx), ...at('receiver', rx), ...(entry ? [entry] : [])];
}
