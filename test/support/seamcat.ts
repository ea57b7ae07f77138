/** Small SEAMCAT files, built for the tests. Their numbers are those of the Handbook's examples, chapter 4. */
import { strToU8, zipSync } from 'fflate';

type Attributes = Record<string, string | number | boolean | undefined>;

const escaped = (value: unknown) => String(value).replace(/[&<>"\n]/g, (letter) => `&#${letter.charCodeAt(0)};`);

export function tag(name: string, attributes: Attributes = {}, ...children: string[]): string {
  const pairs = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return `<${name}${pairs.map(([key, value]) => ` ${key}="${escaped(value)}"`).join('')}>${children.join('')}</${name}>`;
}

/** A constant, or the XML of a distribution. */
export type Law = number | string;

export const law = (type: number, attributes: Attributes, ...children: string[]) =>
  tag('distribution', { type, ...attributes }, ...children);
export const drawn = (name: string, value: Law, attributes: Attributes = {}) =>
  tag(name, attributes, typeof value === 'number' ? law(0, { constant: value }) : value);
export const points = (list: number[][]) =>
  list.map(([x, y, z]) => tag(z === undefined ? 'point2d' : 'point3d', { x, y, z })).join('');
export const curve = (value: number | number[][]) =>
  typeof value === 'number' ? tag('ConstantFunction', { value }) : tag('discretefunction', {}, points(value));

const plugin =
  (element: string, folder: string) =>
  (name: string, attributes: Attributes, ...children: string[]) =>
    tag(
      element,
      { classname: `org.seamcat.model.${folder}.${name}`, location: 'BUILT-IN', ...attributes },
      ...children,
    );
export const antenna = plugin('antennaGain', 'antenna');
export const arrayElement = plugin('element', 'antenna');
export const model = plugin('propagationModel', 'propagation');
export const coverage = plugin('coverageRadius', 'coverageradius');

const peak = (peakGain: number) => antenna('PeakGainAntenna', { peakGain });
export const FREE_SPACE = model('FreeSpacePropagationModel', { variation: false, variations: false, stdDev: 0 });
const ALL_ROUND = law(2, { min: 0, max: 360 });
const EVEN_IN_AREA = law(5, { 'max-distance': 1 });

/** Each entry is a model, or a model with the distances between which it applies. */
export function path(...models: (string | [string, number, number | string])[]): string {
  const items = models.map((each) => {
    const [xml, applicableFrom, applicableTo] = typeof each === 'string' ? [each, 0, 'Infinity'] : each;
    return tag('item', {}, xml, tag('applicabilitySelector', { applicableFrom, applicableTo }));
  });
  return tag('propagationModels', {}, tag('propagationModels', {}, ...items));
}

export const environment = (height: Law, attributes: Attributes = {}, ...children: string[]) =>
  tag(
    'item',
    { environment: 1, prop: 1, wallLoss: 10, stdDev: 5, ...attributes },
    drawn('antennaHeight', height),
    ...children,
  );
const environments = (name: string, items: string) => tag(name, {}, tag('localEnvironments', {}, items));

function station(name: string, { gain, where = environment(30), aim = {}, azimuth = 0, elevation = 0 }: any): string {
  const references = { antennaPointingAzimuth: 0, antennaPointingElevation: 0, ...aim };
  const pointing = tag('antennaPointing', references, drawn('azimuth', azimuth), drawn('elevation', elevation));
  return environments(name, where) + pointing + gain;
}

const scatter = ({ azimuth = ALL_ROUND, factor = EVEN_IN_AREA, turn = 0 }: any) =>
  drawn('pathAzimuth', azimuth) + drawn('pathDistanceFactor', factor) + drawn('turnCCW', turn);

/** 0 dBc in 200 kHz, and −23 dBc outside. */
const MASK = [-1, -0.1, -0.1, 0.1, 0.1, 1].map((x, i) => [x, i === 2 || i === 3 ? 0 : -23, 200]);

function receiver(rx: any): string {
  const { settings, blocking = 1000, more = '', loss = 0, dRSS } = rx;
  const usual = { reception_bandwith: 200, noiseFloor: -110, sensitivity: -94, blockingAttenuationMode: 0 };
  const criteria = {
    protection_ratio: 19,
    extended_protection_ratio: 16,
    noise_augmentation: 3,
    interference_to_noise_ratio: 0,
  };
  const mask = tag('blockingMask', {}, tag('function', {}, curve(blocking)));
  return tag(
    'receiver',
    {},
    station('rxEnvironments', { gain: peak(9), ...rx }),
    tag('receptionCharacteristics', { ...usual, ...settings }, mask, drawn('additionalLoss', loss), more),
    tag('drss', {}, drawn('drss', dRSS ?? 0, { enabled: dRSS !== undefined })),
    tag('interferenceCriteria', criteria),
  );
}

function system(className: string, id: string, name: string, ...parts: string[]): string {
  const head = tag('description', { name }) + tag('general', {}, drawn('frequency', 555));
  return tag(
    'system',
    { classname: `org.seamcat.model.systems.${className}`, location: 'BUILT-IN' },
    tag('configuration', { id }, head, ...parts),
  );
}

export function generic(id: string, { name = id, tx = {}, rx = {}, link = {}, density = {}, activity = 1 }: any = {}) {
  const { power = 30, mask = MASK, settings, more = '', loss = 0 } = tx;
  const {
    x = 2,
    y = 2,
    radius = coverage('UserDefinedCoverageRadius', { coverageRadius: 1 }),
    models = path(FREE_SPACE),
  } = link;
  const emission = [drawn('power', power), tag('emissionMask', {}, points(mask)), drawn('additionalLoss', loss), more];
  const place = { useCorrelatedDistance: true, usePolygon: false, shape: 2, ...link.settings };
  return system(
    'generic.GenericSystemPlugin',
    id,
    name,
    receiver(rx),
    tag(
      'transmitter',
      {},
      station('txEnvironments', { gain: peak(9), ...tx }),
      tag('emissionCharacteristics', { powerControl: false, ...settings }, ...emission),
    ),
    tag(
      'path',
      {},
      tag('relativeLocation', place, drawn('deltaX', x), drawn('deltaY', y), scatter(link)),
      radius,
      models,
      tag(
        'transmitterDensity',
        { densityTx: 1, probabilityOfTransmission: 1, hourOfDay: 1, ...density },
        tag('activity', {}, curve(activity)),
      ),
    ),
  );
}

/** One site with one cell of 46 dBm, whose two users share 9 MHz. */
export function network(
  id: string,
  { position = {}, gain = peak(0), azimuth = 0, tilt = 0, loss = 0, blocking = 30 }: any = {},
) {
  const general = {
    maxSubcarriersBs: 50,
    maxSubcarriersMs: 25,
    bandwidthResourceBlock: 180,
    bandwidth: 10,
    receiverNoiseFigure: 9,
    minimumCouplingLoss: 70,
    handoverMargin: 3,
  };
  const layout = {
    tiers: 0,
    sectorType: 0,
    cellRadius: 0.5,
    layout: 0,
    referenceCellId: 0,
    generateWrapAround: false,
    measureFromEntireCluster: true,
  };
  const mask = [-50, -5, -5, 5, 5, 50].map((x, i) => [x, i === 2 || i === 3 ? 0 : -45, 10_000]);
  const rates = [-10, 0, 30].map((sinrDb, i) => [sinrDb, [0, 0.6, 6][i]]);
  return system(
    'imt2020downlink.IMT2020DownLinkSystemPlugin',
    id,
    id,
    tag(
      'receiver',
      {},
      tag('generalSettings', general, tag('bitRateMapping', {}, curve(rates))),
      environments('receiverEnvironments', environment(1.5)),
      tag('mobile', { azimuth: 0, elevation: 1 }, drawn('azimuthOffset', 0), drawn('elevationOffset', 0), peak(0)),
      tag('receiverSettings', {}, tag('blockingMask', {}, tag('function', {}, curve(blocking)))),
    ),
    tag(
      'transmitter',
      {},
      tag(
        'transmitterSettings',
        {},
        tag('emissionMask', {}, points(mask)),
        drawn('bsTransmitPower', 46),
        drawn('additionalLoss', loss),
      ),
      environments('transmitterEnvironments', environment(30)),
      tag('macroBS', {}, drawn('azimuthOffset', azimuth), drawn('elevationOffset', tilt), gain),
    ),
    tag('positioning', {}, tag('position', { ...layout, ...position }), path(FREE_SPACE)),
  );
}

export function link({ id = 'l', name, from = 'i', mode = 'None', x = 4, y = 4, least = 0, ...rest }: any = {}) {
  const { settings, item, protection = 0, models = path(FREE_SPACE) } = rest;
  const usual = mode === 'None' ? { simulationRadius: 0, usePolygon: false, shape: 2 } : {};
  const parts = mode === 'None' ? scatter(rest) : drawn('pathAzimuth', rest.azimuth ?? ALL_ROUND);
  const custom =
    mode === 'Correlated'
      ? ''
      : tag(
          'customItem',
          { ...usual, ...(mode !== 'Closest' && { numberOfActiveTransmitters: 1 }), ...item },
          parts,
          drawn('protectionDistance', protection),
        );
  const head = {
    mode: `org.seamcat.model.correlation.${mode}Mode`,
    positionRelativeTo: 'VLR',
    correlationTarget: 'ILT',
  };
  const offset = drawn('deltaX', x) + drawn('deltaY', y) + drawn('minimumCouplingLoss', least);
  return tag(
    'link',
    { interferingSystemId: from, id, name },
    tag('path', {}, tag('correlationSettings', { ...head, ...settings }, offset, tag('customUI', {}, custom)), models),
  );
}

export const interferer = ({ tx, ...rest }: any = {}) =>
  generic('i', { tx: { power: 33, gain: peak(11), ...tx }, ...rest });

/** The XML of a scenario. Its victim is not the first system, and the systems' own frequencies are wrong. */
export function scenario({
  v = generic('v'),
  i = interferer(),
  links = [link()],
  settings = {},
  more = '',
  ...rest
}: any = {}) {
  const { frequencies = [1000, ...links.map(() => 1000)] } = rest;
  const head = { seamcat_version: 'SEAMCAT 5.5.0', workspace_format_version: 95, victim: 'v', numberOfEvents: 1 };
  const list = tag('frequencies', {}, ...frequencies.map((value: Law) => drawn('frequency', value)));
  return `<?xml version="1.0"?>\n${tag('Workspace', { ...head, ...settings }, tag('systems', {}, i, v), tag('links', {}, ...links), list, more)}`;
}

export function results(vectors: Record<string, (number | string)[]>, singles: Record<string, number> = {}): string {
  const values = Object.entries(singles).map(([name, value]) => tag('Single', { name, value }));
  const lists = Object.entries(vectors).map(([name, list]) =>
    tag('Vector', { name }, tag('values', {}, ...list.map((value) => tag('value', { value })))),
  );
  const item = tag(
    'item',
    { name: 'Victim Results (v)' },
    tag('SingleValues', {}, ...values),
    tag('VectorValues', {}, ...lists),
  );
  return tag('workspaceResults', {}, tag('SEAMCATResults', {}, item));
}

export function zipped(scenarioXml: string | Uint8Array, others: Record<string, string> = {}): Uint8Array {
  const entries = Object.entries({ 'scenario.xml': scenarioXml, ...others });
  const files = entries.map(([name, content]) => [name, typeof content === 'string' ? strToU8(content) : content]);
  return zipSync(Object.fromEntries(files), { mtime: '2024-01-01T12:00:00' });
}
