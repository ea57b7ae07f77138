import type { Context } from '../context.js';
import type { Element } from '../file/element.js';
import { readLaw, written } from '../values/distribution.js';
import { quantity, unless, type Mapping, type Value } from '../workspace/value.js';
import { builtInClass, gapOf } from './plugin.js';
import { addedLosses, type Surroundings } from './surroundings.js';

type Reader = (plugin: Element, context: Context) => Mapping;

const P452_CLUTTER = ['suburban', 'dense-suburban', 'urban', 'dense-urban', 'high-rise-urban', 'industrial'];

/** SEAMCAT writes this switch twice. */
function varies(plugin: Element): boolean {
  const [first, second] = ['variations', 'variation']
    .filter((name) => plugin.has(name))
    .map((name) => plugin.flag(name));
  if (second !== undefined && second !== first) plugin.refuse(`variation and variations differ in ${plugin.path}.`);
  return first ?? plugin.flag('variations');
}

const freeSpace: Reader = (plugin) => ({
  model: 'free-space',
  ...(varies(plugin.skip('stdDev')) && { variation: true, sd: quantity(plugin.number('stdDev'), 'dB') }),
});

function hata(id: string): Reader {
  return (plugin) => ({
    model: id,
    environment: plugin.choice('generalEnvironment', ['urban', 'suburban', 'open']),
    roof: plugin.choice('propagationEnvironment', ['above', 'below']),
    variation: varies(plugin),
    innerWallLoss: unless(5, plugin.number('wallLossInIn'), 'dB'),
    sameBuildingSd: unless(10, plugin.number('wallLossStdDev'), 'dB'),
    floorLoss: unless(18.3, plugin.number('adjacentFloorLoss'), 'dB'),
    floorParameter: unless(0.46, plugin.number('empiricalParameters'), ''),
    roomSize: unless(4, plugin.number('sizeOfRoom'), 'm'),
    floorHeight: unless(3, plugin.number('floorHeight'), 'm'),
  });
}

function terminalClutter(plugin: Element, end: 'Tx' | 'Rx'): Value {
  const [category, height, distance] = [
    `clutterAt${end}`,
    `clutterNominalHeight${end}`,
    `clutterNominalDistance${end}`,
  ];
  if (!plugin.skip(category, height, distance, 'clutterUserSpecified').flag('useClutter')) return undefined;
  if (!plugin.flag('clutterUserSpecified')) return plugin.choice(category, P452_CLUTTER);
  if (plugin.number(height) === 0) return undefined;
  return { height: quantity(plugin.number(height), 'm'), distance: quantity(plugin.number(distance), 'km') };
}

/** What P.452 has in common with other models for long paths, and so with those that it may stand in for. */
function timeAndPolarization(plugin: Element, context: Context): Mapping {
  const time = plugin.optional('timePercentage');
  return {
    timePercentage: time && written(readLaw(time, context, { min: 0.001, max: 50 }), '%'),
    polarization: plugin.has('Polarization') ? plugin.choice('Polarization', ['horizontal', 'vertical']) : undefined,
  };
}

const p452: Reader = (plugin, context) => {
  const { gaps, notes } = context;
  if (plugin.flag('terrain', false)) gaps.feature(plugin, { name: 'terrain', title: "SEAMCAT's terrain data" });
  const waterGM3 = plugin.number('waterConcentration');
  notes.add(
    'left-out',
    plugin,
    `P.452's water concentration of ${waterGM3} g/m3. Guardband takes the Recommendation's own values.`,
  );
  notes.add(
    'inferred',
    plugin,
    "P.452's path is inland, and its troposcatter is for antennas of 0 dBi. See zone, txGain and rxGain.",
  );
  return {
    model: 'p452',
    edition: 16,
    ...timeAndPolarization(plugin, context),
    latitude: quantity(plugin.number('latitude'), 'deg'),
    deltaN: plugin.number('refractionIndex'),
    n0: plugin.number('seaLevelSurfaceRefractivity'),
    pressure: unless(1013.25, plugin.number('surfacePressure'), 'hPa'),
    temperature: unless(15, plugin.number('surfaceTemperature'), 'degC'),
    txClutter: terminalClutter(plugin, 'Tx'),
    rxClutter: terminalClutter(plugin, 'Rx'),
    mechanism: plugin.flag('diffractionOnly') ? 'diffraction' : undefined,
  };
};

const READERS = new Map<string, Reader>([
  ['FreeSpacePropagationModel', freeSpace],
  ['HataSE21PropagationModel', hata('extended-hata')],
  ['HataSE24PropagationModel', hata('extended-hata-srd')],
  ['P452ver16PropagationModel', p452],
]);

function readModels(plugin: Element, context: Context): Mapping[] {
  const reader = READERS.get(builtInClass(plugin));
  if (reader) return [reader(plugin, context)];
  const carried = timeAndPolarization(plugin, context);
  return context.gaps.model('propagation', plugin, gapOf(plugin, 'propagation model'), carried);
}

function readRange(item: Element, { notes }: Context): Mapping {
  const selector = item.optional('applicabilitySelector');
  if (!selector) return {};
  const isOpen = Number(selector.text('applicableTo')) >= Number.MAX_VALUE;
  const endsKm = [selector.number('applicableFrom'), ...(isOpen ? [] : [selector.number('applicableTo')])];
  if (isOpen && endsKm[0] === 0) return {};
  notes.add('inferred', item, 'The distances between which a propagation model applies are in km.');
  return { range: endsKm.map((endKm) => quantity(endKm, 'km')) };
}

/** The models of the path that this element holds, then the losses that the surroundings of its ends add. */
export function readPropagation(path: Element, tx: Surroundings, rx: Surroundings, context: Context): Value {
  const list = path.child('propagationModels', 'propagationModels');
  const models = list.children('item').flatMap((item) => {
    const range = readRange(item, context);
    return readModels(item.child('propagationModel'), context).map((model): Mapping => ({ ...model, ...range }));
  });
  if (models.length === 0) list.refuse(`${list.path} holds no model.`);
  const isHata = models.every(({ model }) => typeof model === 'string' && model.startsWith('extended-hata'));
  if (!isHata && [tx, rx].some(({ indoor, entry }) => indoor && !entry)) {
    context.notes.add(
      'changed',
      path,
      "An indoor station's wall loss counts with every model. SEAMCAT 5.1 leaves it out of free space.",
    );
  }
  const stack = [...models, ...addedLosses(path, tx, rx, context)];
  return stack.length === 1 ? stack[0] : stack;
}
