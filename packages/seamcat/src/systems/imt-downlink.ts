import type { Context } from '../context.js';
import type { Element } from '../file/element.js';
import { isDirectional, readAntenna } from '../models/antenna.js';
import { readPropagation } from '../models/propagation.js';
import { readSurroundings, type Surroundings } from '../models/surroundings.js';
import { readCurve, readEmission, writtenCurve } from '../values/curve.js';
import {
  ELEVATION,
  fixedAt,
  negated,
  NOT_NEGATIVE,
  readLaw,
  readLawOr,
  written,
  writtenUnlessZero,
} from '../values/distribution.js';
import { bandwidth, Commented, ifAny, quantity, tidy, unless, type Mapping, type Value } from '../workspace/value.js';
import type { ImportedSystem, Roles, SystemReader } from './system.js';

/** By `sectorType`: one cell a site, 3GPP's three hexagons about a site, and 3GPP2's hexagon cut in three. */
const GRIDS = [
  { sectors: 1, radii: Math.sqrt(3) },
  { sectors: 3, radii: 3 },
  { sectors: 3, radii: Math.sqrt(3) },
];

function readLayout(position: Element, station: Element, context: Context): Mapping {
  const { gaps, notes } = context;
  const sites = position.choice('tiers', [1, 7, 19]);
  const grid = position.choice('sectorType', GRIDS);
  const azimuthDeg = fixedAt(
    readLaw(station.child('azimuthOffset'), context),
    "The sectors' azimuth",
    station,
    context,
  );
  const isOffCentre = position.number('layout') !== 0 || position.number('referenceCellId') !== 0;
  position.skip('referenceCellId');
  if (sites > 1 && isOffCentre) {
    gaps.feature(position, { name: 'referenceCell', title: "a reference cell away from the network's centre" });
  }
  if (sites > 1 && azimuthDeg % 60 !== 0) {
    notes.add('changed', station, 'The grid of sites turns with the sectors. In SEAMCAT a neighbour stays due east.');
  }
  if (grid === GRIDS[2])
    notes.add('changed', position, "The 3GPP2 grid keeps its sites, but its sectors become 3GPP's hexagons.");
  const radiusKm = position.number('cellRadius');
  return {
    sites,
    sectors: grid.sectors,
    interSiteDistance: new Commented(
      quantity(grid.radii * radiusKm, 'km'),
      `From a cell radius of ${tidy(radiusKm)} km`,
    ),
    azimuth: quantity(azimuthDeg, 'deg'),
    wrapAround: position.flag('generateWrapAround') && sites > 1,
  };
}

function readBaseStation(transmitter: Element, surroundings: Surroundings, roles: Roles, context: Context): Mapping {
  const { gaps, notes } = context;
  const [station, settings] = [transmitter.child('macroBS'), transmitter.child('transmitterSettings')];
  const elevationDeg = readLaw(station.child('elevationOffset'), context, ELEVATION);
  const antenna = readAntenna(
    station.child('antennaGain'),
    { frequencyMHz: roles.frequencyMHz, elevationDeg },
    context,
  );
  const lossDb = fixedAt(
    readLawOr(0, settings, 'additionalLoss', context),
    "The base station's additional loss",
    settings,
    context,
  );
  if (lossDb !== 0)
    notes.add('inferred', settings, "The base station's additional loss is an ohmic loss, on all its paths.");
  if (surroundings.indoor) gaps.feature(transmitter, { name: 'indoorBaseStation', title: 'indoor base stations' });
  if (settings.number('generator', 0) !== 0)
    notes.add('left-out', settings, "The mask's generator. The stored points are used.");
  if (!roles.interferer) settings.skip('emissionMask', 'emissionFloor', 'emissionMaskAsBEM');
  else {
    if (settings.flag('emissionMaskAsBEM', false)) {
      gaps.feature(settings, { name: 'emissionMaskAsBEM', title: 'the reading of a mask as a block edge mask' });
    }
    notes.add(
      'changed',
      settings,
      "Each beam fills its own resource blocks, and the mask applies outside the channel. SEAMCAT seems to centre the whole mask on each user's blocks.",
    );
  }
  return {
    power: written(readLaw(settings.child('bsTransmitPower'), context), 'dBm'),
    height: surroundings.height,
    downtilt: writtenUnlessZero(negated(antenna.elevationDeg), 'deg'),
    antenna: antenna.model,
    outOfChannel: antenna.outOfChannel,
    ohmicLoss: unless(0, lossDb, 'dB'),
    ...(roles.interferer && readEmission(settings)),
  };
}

/** SEAMCAT turns a mask of negative levels into attenuations, by a rule that is not known here. */
function readBlocking(settings: Element, { gaps, notes }: Context): Value {
  const curve = readCurve(settings.child('blockingMask'));
  if (typeof curve === 'number' ? curve < 0 : curve.some(([, level]) => level < 0)) {
    return void gaps.feature(settings, { name: 'blockingMask', title: "a network's blocking mask in dBm" });
  }
  notes.add(
    'inferred',
    settings,
    "The users' blocking mask holds attenuations, so standardDesensitisation and targetINR are unused.",
  );
  return writtenCurve(curve, 'dB');
}

function readUsers(receiver: Element, surroundings: Surroundings, roles: Roles, context: Context): Mapping {
  const [general, mobile] = [receiver.child('generalSettings'), receiver.child('mobile')];
  const settings = receiver.child('receiverSettings').skip('standardDesensitisation', 'targetINR');
  const elevationDeg = readLaw(mobile.child('elevationOffset'), context, ELEVATION);
  const antenna = readAntenna(mobile.child('antennaGain'), { frequencyMHz: roles.frequencyMHz, elevationDeg }, context);
  const pointing = ifAny({
    azimuthFrom: mobile.choice('azimuth', ['partner', 'east']),
    azimuth: writtenUnlessZero(readLaw(mobile.child('azimuthOffset'), context), 'deg'),
    elevationFrom: mobile.choice('elevation', ['horizon', 'partner']),
    elevation: writtenUnlessZero(antenna.elevationDeg, 'deg'),
  });
  if (isDirectional(antenna))
    context.notes.add('inferred', mobile, "The references from which the users' antennas point.");
  if (!roles.victim) settings.skip('blockingMask');
  return {
    perCell: Math.floor(general.number('maxSubcarriersBs') / Math.max(1, general.number('maxSubcarriersMs'))),
    minDistance: '0 m',
    handover: { margin: quantity(general.number('handoverMargin'), 'dB') },
    height: surroundings.height,
    antenna: antenna.model,
    outOfChannel: antenna.outOfChannel,
    pointing: isDirectional(antenna) ? pointing : undefined,
    indoor: surroundings.indoor,
    bodyLoss: writtenUnlessZero(readLawOr(0, settings, 'additionalLoss', context, NOT_NEGATIVE), 'dB'),
    noiseFigure: quantity(general.number('receiverNoiseFigure'), 'dB'),
    blockingMask: roles.victim ? readBlocking(settings, context) : undefined,
  };
}

function readShadowing(settings: Element | undefined, { notes }: Context): Value {
  if (!settings?.skip('pathLossVariance', 'correlationFactor').flag('usePathLossCorrelation')) return undefined;
  notes.add('left-out', settings, "pathLossVariance. The correlation acts on the propagation model's own variation.");
  return { correlation: settings.number('correlationFactor') };
}

/** Whose links are judged, and by what. */
function readJudgement(general: Element, position: Element, { notes }: Context): Mapping {
  const mapping = general.child('bitRateMapping');
  const curve = readCurve(mapping);
  if (typeof curve === 'number') return mapping.refuse(`${mapping.path} is a constant, so no throughput can be lost.`);
  const oneCell = position.flag('useReferenceSector', false) ? 'first-cell' : 'central-site';
  const measure = position.flag('measureFromEntireCluster') ? 'network' : oneCell;
  notes.add('inferred', position, `The links that are judged are those of "measure: ${measure}".`);
  if (measure === 'first-cell' && position.number('referenceSector') !== 0) {
    notes.add('changed', position, 'The first sector of the central site stands for the reference sector.');
  }
  notes.add(
    'changed',
    position,
    "Throughput is pooled over all events before its loss is taken. SEAMCAT averages each event's percentage.",
  );
  return { measure, throughput: { table: curve.map(([sinrDb, efficiency]) => [quantity(sinrDb, 'dB'), efficiency]) } };
}

/** SEAMCAT's "subcarriers" are resource blocks. */
function read(configuration: Element, roles: Roles, context: Context): ImportedSystem {
  const [transmitter, receiver] = [configuration.child('transmitter'), configuration.child('receiver')];
  const [general, positioning] = [receiver.child('generalSettings'), configuration.child('positioning')];
  const position = positioning
    .child('position')
    .skip('measureFromEntireCluster', 'referenceSector', 'useReferenceSector');
  const tx = readSurroundings(transmitter.child('transmitterEnvironments'), context);
  const rx = readSurroundings(receiver.child('receiverEnvironments'), context);
  if (!roles.victim) general.skip('bitRateMapping');
  const value = {
    model: 'imt-network',
    direction: 'downlink',
    bandwidth: quantity(general.number('bandwidth'), 'MHz'),
    resourceBlocks: {
      width: bandwidth(general.number('bandwidthResourceBlock')),
      count: general.number('maxSubcarriersBs'),
      perUser: general.number('maxSubcarriersMs'),
    },
    layout: readLayout(position, transmitter.child('macroBS'), context),
    baseStation: readBaseStation(transmitter, tx, roles, context),
    users: readUsers(receiver, rx, roles, context),
    propagation: readPropagation(positioning, tx, rx, context),
    shadowing: readShadowing(positioning.optional('pathLossCorrelation'), context),
    minimumCouplingLoss: quantity(general.number('minimumCouplingLoss'), 'dB'),
    ...(roles.victim && readJudgement(general, position, context)),
  };
  return { value, tx, rx };
}

/** SEAMCAT's IMT-2020 downlink, whose transmitter is the base station. */
export const imtDownlink: SystemReader = { population: () => ({}), read };
