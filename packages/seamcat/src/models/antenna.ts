import { fromDb } from '@guardband/core/plugin';
import type { Context } from '../context.js';
import type { Element } from '../file/element.js';
import { readCurve } from '../values/curve.js';
import { ELEVATION, fixedAt, medianOf, readLaw, type Law } from '../values/distribution.js';
import { quantity, unless, type Mapping, type Value } from '../workspace/value.js';
import { builtInClass, gapOf } from './plugin.js';

/** What an antenna needs to know of its station. */
export interface Mount {
  readonly frequencyMHz: Law;
  /** The station's elevation offset, upwards. */
  readonly elevationDeg: Law;
}

export interface Antenna {
  readonly model: Mapping;
  /** The mechanical part of the station's elevation offset. */
  readonly elevationDeg: Law;
  /** What an array shows outside its channel. */
  readonly outOfChannel?: 'element' | 'beam';
}

type Reader = (plugin: Element, mount: Mount, context: Context) => Pick<Antenna, 'model'> & Partial<Antenna>;

const LIGHT_M_MHZ = 299.792458;

const gainOf = (plugin: Element): Value => quantity(plugin.number('peakGain'), 'dBi');

/** Without a diameter, an aperture efficiency η gives one by `G = η (π D / λ)²`. */
function dish(id: string): Reader {
  return (plugin, { frequencyMHz }, { notes }) => {
    const efficiency = plugin.switched('apertureEfficiency');
    let diameterM = plugin.switched('diameter');
    if (diameterM === undefined && efficiency !== undefined) {
      const wavelengthM = LIGHT_M_MHZ / medianOf(frequencyMHz);
      diameterM = (wavelengthM / Math.PI) * Math.sqrt(fromDb(plugin.number('peakGain')) / efficiency);
      notes.add(
        'inferred',
        plugin,
        "A dish's diameter follows from its aperture efficiency, at the system's frequency.",
      );
    }
    return { model: { model: id, gain: gainOf(plugin), diameter: unless(undefined, diameterM, 'm') } };
  };
}

function element(plugin: Element): Mapping {
  return {
    elementGain: gainOf(plugin),
    azimuthBeamwidth: quantity(plugin.number('azimuthBeamwidth'), 'deg'),
    elevationBeamwidth: quantity(plugin.number('elevationBeamwidth'), 'deg'),
    frontToBack: quantity(plugin.number('frontBackRatio'), 'dB'),
    sideLobeLimit: quantity(plugin.number('sideLobeLevelLimit'), 'dB'),
  };
}

/** Its own `peakGain` only repeats the element's gain plus the array's. */
const array: Reader = (plugin, _mount, { gaps }) => {
  const source = plugin.skip('peakGain').child('element');
  if (builtInClass(source) !== 'BeamFormingElement') {
    plugin.skipAll();
    return { model: gaps.model('antenna', source, gapOf(source, 'array with the element'))[0]! };
  }
  const model = {
    model: 'm2101',
    rows: plugin.number('nv'),
    columns: plugin.number('nh'),
    horizontalSpacing: plugin.number('horizontalSpacing'),
    verticalSpacing: plugin.number('verticalSpacing'),
    ...element(source),
  };
  return { model, outOfChannel: plugin.choice('pattern', ['element', 'beam']) };
};

function cut(holder: Element | undefined, fromDeg: number, toDeg: number): Value {
  if (!holder) return undefined;
  const curve = readCurve(holder);
  const points = typeof curve === 'number' ? [fromDeg, toDeg].map((angleDeg) => [angleDeg, curve] as const) : curve;
  return points.map(([angleDeg, levelDb]) => [quantity(angleDeg, 'deg'), quantity(levelDb, 'dB')]);
}

/** Azimuth turns anticlockwise and elevation rises, in SEAMCAT as in a workspace's own points. */
const twoCuts: Reader = (plugin, _mount, { notes }) => {
  const [horizontal, vertical] = [
    cut(plugin.optional('horizontal'), 0, 360),
    cut(plugin.optional('vertical'), -90, 90),
  ];
  if (horizontal && vertical) {
    notes.add(
      'changed',
      plugin,
      'The horizontal and vertical patterns are added, as the Handbook says. SEAMCAT 5.1 takes the lower.',
    );
  }
  return {
    model: { model: (horizontal ?? vertical) ? 'pattern' : 'omni', gain: gainOf(plugin), horizontal, vertical },
  };
};

/** `tiltMode` says how the station's elevation offset is made; `additionalTilt` is made the other way. */
const f1336: Reader = (plugin, { elevationDeg }, context) => {
  const isSector = plugin.has('phi3');
  const isPeak = plugin.flag(isSector ? 'usePeakGain' : 'usePeak');
  const further = plugin.flag('mAnde', false) ? readLaw(plugin.child('additionalTilt'), context, ELEVATION) : 0;
  const isElectrical = plugin.skip('additionalTilt', 'kp', 'ka').choice('tiltMode', [true, false]);
  const [electrical, mechanical] = isElectrical ? [elevationDeg, further] : [further, elevationDeg];
  if (electrical !== 0 || further !== 0) {
    context.notes.add(
      'inferred',
      plugin,
      "An F.1336 antenna's electrical and additional tilts are positive upwards in SEAMCAT.",
    );
  }
  const model = {
    model: isSector ? 'f1336-sector' : 'f1336-omni',
    gain: gainOf(plugin),
    sideLobes: isPeak ? 'peak' : 'average',
    elevationBeamwidth: unless(undefined, plugin.switched('theta3'), 'deg'),
    k: plugin.number(isSector ? (isPeak ? 'kp' : 'ka') : 'k'),
    ...(isSector && {
      azimuthBeamwidth: quantity(plugin.number('phi3'), 'deg'),
      kh: plugin.number('kh'),
      kv: plugin.number('kv'),
    }),
    electricalDowntilt: unless(0, -fixedAt(electrical, 'The electrical tilt', plugin, context), 'deg'),
  };
  return { model, elevationDeg: mechanical };
};

/** The classes of F.1245 and F.1336 have not been seen in a file, so they are told by their number. */
const READERS: readonly (readonly [RegExp, Reader])[] = [
  [/^PeakGainAntenna$/, (plugin) => ({ model: { model: 'omni', gain: gainOf(plugin) } })],
  [/^ITU_R_F699$/, dish('f699')],
  [/F_?1245/, dish('f1245')],
  [/F_?1336_?[45]/, f1336],
  [/^BeamFormingComposite$/, array],
  [/^BeamFormingElement$/, (plugin) => ({ model: { model: 'm2101-element', ...element(plugin) } })],
  [/^HorizontalVerticalAntenna$/, twoCuts],
  [
    /^SphericalAntenna$/,
    (plugin) => ({
      model: { model: 'pattern', gain: gainOf(plugin), spherical: cut(plugin.child('spherical'), 0, 180) },
    }),
  ],
];

export function readAntenna(plugin: Element, mount: Mount, context: Context): Antenna {
  const className = builtInClass(plugin);
  const [, reader] = READERS.find(([pattern]) => pattern.test(className)) ?? [];
  const { elevationDeg } = mount;
  if (reader) return { elevationDeg, ...reader(plugin, mount, context) };
  const carried = { gain: plugin.has('peakGain') ? gainOf(plugin) : undefined };
  return { elevationDeg, model: context.gaps.model('antenna', plugin, gapOf(plugin, 'antenna'), carried)[0]! };
}

/** Whether it matters where the antenna faces. */
export function isDirectional({ model }: Antenna): boolean {
  return model['model'] !== 'omni';
}
