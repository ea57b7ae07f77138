import { isDeepStrictEqual } from 'node:util';
import { lookUp } from '@guardband/core/plugin';
import type { Context } from '../context.js';
import type { Element } from '../file/element.js';
import { readCurve } from '../values/curve.js';
import {
  fixedAt,
  negated,
  NOT_NEGATIVE,
  readLaw,
  readLawOr,
  turnedRound,
  written,
  writtenUnlessZero,
  type Law,
} from '../values/distribution.js';
import { named } from '../words.js';
import { Commented, quantity, unless, type Mapping, type Value } from '../workspace/value.js';
import { builtInClass, gapOf, shortName } from './plugin.js';

/** What an interfering system tells the links that place it. */
export interface Population {
  /** Its `transmitterDensity`. A network has none. */
  readonly density?: Element;
}

type Turn = (law: Law) => Law;

const SIDES = [8, 7, 6, 5, 4, 3];
const SCATTER_SETTINGS = ['pathAzimuth', 'pathDistanceFactor', 'usePolygon', 'shape', 'turnCCW'];

const asItIs: Turn = (law) => law;
const isAllRound = (law: Law): boolean =>
  typeof law === 'object' && 'uniform' in law && law.uniform[1] - law.uniform[0] === 360;
const isEvenInArea = (law: Law): boolean => isDeepStrictEqual(law, { polarDistance: 1 });

function readOffset(settings: Element, context: Context, turn = asItIs): Mapping {
  const along = (tag: string): Value => writtenUnlessZero(turn(readLaw(settings.child(tag), context)), 'km');
  return { x: along('deltaX'), y: along('deltaY') };
}

function readAzimuth(settings: Element, context: Context, turn = asItIs): Value {
  const law = readLaw(settings.child('pathAzimuth'), context);
  return isAllRound(law) ? undefined : written(turn(law), 'deg');
}

/** A disc or a polygon, as both a system's own link and the mode None have them. */
function readScatter(settings: Element, radius: Value, context: Context, turn = asItIs): Mapping {
  const azimuth = readAzimuth(settings.skip('shape', 'turnCCW'), context, turn);
  const factor = readLaw(settings.child('pathDistanceFactor'), context, NOT_NEGATIVE);
  if (!settings.flag('usePolygon', false)) {
    return { model: 'disc', radius, azimuth, distanceFactor: isEvenInArea(factor) ? undefined : written(factor, '') };
  }
  context.notes.add('changed', settings, 'A polygon is filled evenly. SEAMCAT thins its corners.');
  if (azimuth !== undefined || !isEvenInArea(factor)) {
    context.notes.add('left-out', settings, 'The path azimuth and the distance factor within a polygon.');
  }
  const rotation = writtenUnlessZero(turn(readLaw(settings.child('turnCCW'), context)), 'deg');
  return { model: 'polygon', radius, sides: settings.choice('shape', SIDES), rotation };
}

function readCoverage(plugin: Element, density: Element, { notes }: Context): Mapping | undefined {
  const className = builtInClass(plugin);
  if (className === 'TrafficLimitedNetworkCoverageRadius') {
    if (!plugin.has('density'))
      notes.add('inferred', plugin, "A traffic-limited radius takes the transmitters' density.");
    return {
      limitedBy: 'traffic',
      channels: plugin.number('numberOfChannels'),
      usersPerChannel: plugin.number('numberOfUsers'),
      density: quantity(plugin.number('density', density.number('densityTx')), '/km2'),
      clusterSize: plugin.number('frequencyCluster'),
    };
  }
  if (className !== 'NoiseLimitedCoverageRadius') return undefined;
  return {
    limitedBy: 'noise',
    availability: quantity(plugin.number('availability'), '%'),
    fadingSd: quantity(plugin.number('fadingStdDev'), 'dB'),
    power: quantity(plugin.number('txPower'), 'dBm'),
    frequency: quantity(plugin.number('frequency'), 'MHz'),
    txHeight: quantity(plugin.number('txAntennaHeight'), 'm'),
    rxHeight: quantity(plugin.number('rxAntennaHeight'), 'm'),
    minDistance: unless(0, plugin.number('minDistance'), 'km'),
    maxDistance: quantity(plugin.number('maxDistance'), 'km'),
  };
}

/** A system's own link. SEAMCAT places the receiver from the transmitter, and Guardband the reverse. */
export function readOwnPlacement(path: Element, context: Context): { placement: Mapping; coverage?: Mapping } {
  const settings = path.child('relativeLocation');
  const offset = readOffset(settings, context, negated);
  if (settings.flag('useCorrelatedDistance')) {
    settings.skip(...SCATTER_SETTINGS);
    path.skip('coverageRadius');
    return { placement: { model: 'fixed', ...offset } };
  }
  const plugin = path.child('coverageRadius');
  const coverage = readCoverage(plugin, path.child('transmitterDensity'), context);
  if (!coverage && builtInClass(plugin) !== 'UserDefinedCoverageRadius') {
    settings.skipAll();
    return { placement: context.gaps.model('placement', plugin, gapOf(plugin, 'coverage radius'), offset)[0]! };
  }
  const radius = coverage ? undefined : quantity(plugin.number('coverageRadius'), 'km');
  return { placement: { ...readScatter(settings, radius, context, turnedRound), ...offset }, coverage };
}

/** The mode None: a disc, a ring or a polygon, which shrinks to a point or a circle when it has no radius. */
function withinRadius(item: Element, offset: Mapping, context: Context): Mapping {
  let radiusKm = item.number('simulationRadius');
  let innerKm = readLawOr(0, item, 'protectionDistance', context, NOT_NEGATIVE);
  const extended = item.flag('extendRadius', false);
  if (innerKm !== 0 && item.flag('usePolygon', false)) {
    context.notes.add('left-out', item, 'The protection distance within a polygon, which SEAMCAT 5.1 ignores too.');
    innerKm = 0;
  }
  if (radiusKm === 0 && innerKm === 0) {
    item.skip(...SCATTER_SETTINGS);
    return { model: 'fixed' };
  }
  if (radiusKm === 0 && extended && offset['x'] === undefined && offset['y'] === undefined) {
    return {
      model: 'polar',
      distance: written(innerKm, 'km'),
      azimuth: readAzimuth(item.skip(...SCATTER_SETTINGS), context),
    };
  }
  if (extended && innerKm !== 0) {
    innerKm = fixedAt(innerKm, 'The protection distance of an extended radius', item, context);
    radiusKm = Math.hypot(radiusKm, innerKm);
    context.notes.add(
      'inferred',
      item,
      'An extended radius is √(R² + d0²), which keeps the area outside the protection distance.',
    );
  }
  return {
    ...readScatter(item, quantity(radiusKm, 'km'), context),
    protectionDistance: writtenUnlessZero(innerKm, 'km'),
  };
}

function inField(model: string, item: Element, density: Element, context: Context): Mapping {
  const curve = readCurve(density.child('activity'));
  const table =
    typeof curve === 'number' ? { x: [0], y: [curve] } : { x: curve.map(([x]) => x), y: curve.map(([, y]) => y) };
  const activeShare = density.number('probabilityOfTransmission') * lookUp(table, density.number('hourOfDay'));
  return {
    model,
    density: quantity(density.number('densityTx'), '/km2'),
    activity: unless(100, 100 * activeShare, '%'),
    protectionDistance: writtenUnlessZero(readLawOr(0, item, 'protectionDistance', context, NOT_NEGATIVE), 'km'),
    azimuth: readAzimuth(item, context),
  };
}

function readCount(item: Element | undefined, isExpected: boolean, { notes }: Context): Value {
  if (item?.has('numberOfActiveTransmitters')) return unless(1, item.number('numberOfActiveTransmitters'), '');
  if (item && isExpected)
    notes.add('inferred', item, 'The number of active transmitters was not found, so there is one.');
  return undefined;
}

/** Only the mode None has been seen in a file, so the others are told by a word of their class. */
function readMode(settings: Element, item: Element | undefined, { density }: Population, context: Context): Mapping {
  const { gaps, notes } = context;
  const className = settings.text('mode');
  const [name, offset] = [shortName(className), readOffset(settings, context)];
  const mode = className.startsWith('org.seamcat.') && /^(None|Uniform|Closest|Correlated)/.exec(name)?.[0];
  if (mode && mode !== 'None')
    notes.add('inferred', settings, `The placement ${named(name)} is read as in SEAMCAT 5.1.`);
  if (mode === 'Correlated') return { model: 'fixed', ...offset, count: readCount(item, false, context) };
  if (item && mode === 'None') {
    return {
      ...withinRadius(item, offset, context),
      ...offset,
      count: readCount(item, density !== undefined, context),
    };
  }
  if (item && density && mode === 'Uniform') {
    return { ...inField('uniform-density', item, density, context), ...offset, count: readCount(item, true, context) };
  }
  if (item && density && mode === 'Closest') {
    notes.add(
      'changed',
      item,
      "The closest interferer is the nearest of a Poisson field. SEAMCAT 5.1's is 1.526 times as far.",
    );
    if (readCount(item, false, context) !== undefined)
      notes.add('left-out', item, 'All but one of the closest interferers.');
    return { ...inField('closest', item, density, context), ...offset };
  }
  const carried = { ...offset, count: readCount(item, false, context) };
  item?.skipAll();
  return gaps.model('placement', settings, { name, title: `the placement ${named(name)}` }, carried)[0]!;
}

/** Which station a name such as `VLT` stands for. A network is placed by its reference cell, the default. */
function readEnd(
  settings: Element,
  attribute: string,
  usual: string,
  other: string,
  { gaps, notes }: Context,
): boolean {
  const name = settings.text(attribute, '') || usual;
  if (name === other) notes.add('inferred', settings, `${attribute} ${named(name)} means that station.`);
  else if (name !== usual && !/\bBS ref/.test(name)) {
    gaps.feature(settings, { name: attribute, title: `placing by ${named(name)} (${attribute})` });
  }
  return name === other;
}

/** The keys of an `interference` entry that say where its transmitters stand. */
export function readPlacement(settings: Element, population: Population, context: Context): Mapping {
  const item = settings.skip('mode_index').optional('customUI')?.optional('customItem')?.skip('classname');
  return {
    placement: readMode(settings, item, population, context),
    around: readEnd(settings, 'positionRelativeTo', 'VLR', 'VLT', context) ? 'victim-transmitter' : undefined,
    places: readEnd(settings, 'correlationTarget', 'ILT', 'ILR', context) ? 'receiver' : undefined,
    centralReceiver: item?.flag('setILRatTheCenter', false) || undefined,
  };
}

/** As {@link readPlacement}, for a link that stands by the transmitters of the entry called `host`. */
export function readColocation(settings: Element, host: string, context: Context): Mapping {
  const { notes } = context;
  settings.skip('mode', 'mode_index', 'customUI', 'positionRelativeTo');
  notes.add(
    'inferred',
    settings,
    "A co-located link's deltaX and deltaY are its offset from the other link's transmitter.",
  );
  notes.add(
    'changed',
    settings,
    "Co-located transmitters pair one to one. SEAMCAT 5.1 puts them all on the other link's first.",
  );
  if ([settings.text('correlationSource', ''), settings.text('correlationTarget', '')].includes('ILR')) {
    context.gaps.feature(settings, { name: 'correlationSource', title: 'co-location by a receiver' });
  }
  return {
    colocatedWith: host,
    placement: new Commented({ model: 'fixed', ...readOffset(settings, context) }, 'The offset'),
  };
}
