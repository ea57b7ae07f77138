import type { Context } from '../context.js';
import type { Element } from '../file/element.js';
import { isDirectional, readAntenna } from '../models/antenna.js';
import { readOwnPlacement } from '../models/placement.js';
import { readPropagation } from '../models/propagation.js';
import { readSurroundings, type Surroundings } from '../models/surroundings.js';
import { readCurve, readEmission, writtenCurve } from '../values/curve.js';
import { ELEVATION, readLaw, readLawOr, written, writtenUnlessZero } from '../values/distribution.js';
import { bandwidth, Commented, ifAny, quantity, unless, type Mapping, type Value } from '../workspace/value.js';
import type { ImportedSystem, Roles, SystemReader } from './system.js';

interface Station {
  readonly keys: Mapping;
  readonly surroundings: Surroundings;
  /** Whether its antenna or its beam follows the other end of its link. */
  readonly needsPartner: boolean;
}

const POWER_CONTROL = ['powerControl', 'minThreshold', 'stepSize', 'dynamicRange'];
const SENSING = ['probabilityOfFailure', 'receptionBandwidth', 'detectionThreshold', 'eirpMax', 'propagationModel'];

function readStation(station: Element, { frequencyMHz }: Roles, context: Context): Station {
  const [environments, settings] =
    station.tag === 'receiver'
      ? ['rxEnvironments', 'receptionCharacteristics']
      : ['txEnvironments', 'emissionCharacteristics'];
  const surroundings = readSurroundings(station.child(environments), context);
  const aim = station.child('antennaPointing');
  const elevationDeg = readLaw(aim.child('elevation'), context, ELEVATION);
  const antenna = readAntenna(station.child('antennaGain'), { frequencyMHz, elevationDeg }, context);
  const [turns, tilts] = ['Azimuth', 'Elevation'].map((angle) => aim.choice(`antennaPointing${angle}`, [false, true]));
  const pointing = ifAny({
    azimuthFrom: turns ? 'partner' : undefined,
    azimuth: writtenUnlessZero(readLaw(aim.child('azimuth'), context), 'deg'),
    elevationFrom: tilts ? 'partner' : undefined,
    elevation: writtenUnlessZero(antenna.elevationDeg, 'deg'),
  });
  if (antenna.outOfChannel === 'element') {
    context.notes.add('changed', station, "A generic station's array keeps its beam outside its channel.");
  }
  const keys = {
    height: surroundings.height,
    antenna: antenna.model,
    pointing: isDirectional(antenna) ? pointing : undefined,
    indoor: surroundings.indoor,
    additionalLoss: writtenUnlessZero(readLawOr(0, station.child(settings), 'additionalLoss', context), 'dB'),
  };
  if (keys.additionalLoss !== undefined) {
    context.notes.add(
      'inferred',
      station,
      'An additional loss counts on every path of its station, before the minimum coupling loss.',
    );
  }
  return {
    keys,
    surroundings,
    needsPartner: isDirectional(antenna) && (turns! || tilts! || antenna.outOfChannel !== undefined),
  };
}

/** A wanted transmitter has only its power: its mask and its power control act when it interferes. */
function readTransmitter(settings: Element, { interferer }: Roles, context: Context): Mapping {
  const power = written(readLaw(settings.child('power'), context), 'dBm');
  if (settings.skip(...SENSING, ...POWER_CONTROL).flag('cognitiveRadio', false) && interferer) {
    context.gaps.feature(settings, { name: 'cognitiveRadio', title: 'cognitive radio' });
  }
  if (!interferer) {
    settings.skip('emissionMask', 'emissionFloor');
    return { power };
  }
  const powerControl = settings.flag('powerControl') && {
    threshold: quantity(settings.number('minThreshold'), 'dBm'),
    step: quantity(settings.number('stepSize'), 'dB'),
    range: quantity(settings.number('dynamicRange'), 'dB'),
  };
  return { power, powerControl: powerControl || undefined, ...readEmission(settings) };
}

function readIntermodulation(settings: Element, { gaps }: Context): Value {
  const rejection = settings.skip('intermodulationRejectionMode').optional('intermodulation_rejection');
  if (!rejection) return undefined;
  const curve = readCurve(rejection);
  if (settings.number('intermodulationRejectionMode', 0) === 0) return { rejection: writtenCurve(curve, 'dB') };
  gaps.feature(settings, { name: 'intermodulation', title: 'intermodulation whose rejection is an absolute level' });
  return undefined;
}

function readOverloading(settings: Element): Value {
  if (!settings.flag('use_receiver_overloading', false))
    return void settings.skip('overloading_mask', 'receiver_filter');
  const filter = readCurve(settings.child('receiver_filter'));
  return {
    threshold: writtenCurve(readCurve(settings.child('overloading_mask')), 'dBm'),
    filter: filter === 0 ? undefined : writtenCurve(filter, 'dB'),
  };
}

/** SEAMCAT's noise floor already holds the noise figure. Without a wanted signal that means anything, I/N leads. */
function readReceiver(receiver: Element, hasSignal: boolean, context: Context): Mapping {
  const settings = receiver.child('receptionCharacteristics').skip('noiseFigure');
  const ratio = (name: string): Value => quantity(receiver.child('interferenceCriteria').number(name), 'dB');
  const mode = settings.choice('blockingAttenuationMode', ['attenuation', 'protection-ratio', 'sensitivity']);
  const criteria = {
    'C/I': ratio('protection_ratio'),
    'C/(N+I)': ratio('extended_protection_ratio'),
    '(N+I)/N': ratio('noise_augmentation'),
    'I/N': ratio('interference_to_noise_ratio'),
  };
  return {
    bandwidth: bandwidth(settings.number('reception_bandwith')),
    noiseFloor: quantity(settings.number('noiseFloor'), 'dBm'),
    sensitivity: quantity(settings.number('sensitivity'), 'dBm'),
    dynamicRange: unless(undefined, settings.switched('receivePower'), 'dB'),
    criteria: new Commented(
      { ...(!hasSignal && { 'I/N': criteria['I/N'] }), ...criteria },
      'The first is the headline of the results',
    ),
    blocking: {
      mode,
      mask: writtenCurve(readCurve(settings.child('blockingMask')), mode === 'sensitivity' ? 'dBm' : 'dB'),
    },
    intermodulation: readIntermodulation(settings, context),
    overloading: readOverloading(settings),
  };
}

/** What the receiver of a system that only interferes needs beside its station. */
function readPartner(receiver: Element, isNoiseLimited: boolean): Mapping {
  const settings = receiver.skip('interferenceCriteria', 'drss').child('receptionCharacteristics');
  settings.skipAll();
  return { sensitivity: isNoiseLimited ? quantity(settings.number('sensitivity'), 'dBm') : undefined };
}

function read(configuration: Element, roles: Roles, context: Context): ImportedSystem {
  const [transmitter, receiver, path] = [
    configuration.child('transmitter'),
    configuration.child('receiver'),
    configuration.child('path'),
  ];
  const tx = readStation(transmitter, roles, context);
  const radio = readTransmitter(transmitter.child('emissionCharacteristics'), roles, context);
  const value = { transmitter: { power: radio['power'], ...tx.keys, ...radio } };
  const isControlled = radio['powerControl'] !== undefined;
  if (!roles.victim && !roles.placedReceiver && !tx.needsPartner && !isControlled) {
    configuration.skip('receiver', 'path');
    return { value, tx: tx.surroundings, rx: {} };
  }

  const rx = readStation(receiver, roles, context);
  const { placement, coverage } = readOwnPlacement(path.skip('transmitterDensity'), context);
  const isNoiseLimited = coverage?.['limitedBy'] === 'noise';
  const given = roles.victim ? receiver.optional('drss')?.optional('drss') : undefined;
  const needsLoss = (roles.victim && !given) || isControlled || isNoiseLimited;
  if (!needsLoss) path.skip('propagationModels');
  const hasLength = placement['model'] !== 'fixed' || (placement['x'] ?? placement['y']) !== undefined;
  const hasSignal = hasLength || given !== undefined;
  const comment = "The transmitter as seen from the receiver, the reverse of SEAMCAT's offset";
  return {
    value: {
      dRSS: given && written(readLaw(given, context), 'dBm'),
      ...value,
      receiver: {
        ...rx.keys,
        ...(roles.victim ? readReceiver(receiver, hasSignal, context) : readPartner(receiver, isNoiseLimited)),
      },
      link: {
        placement: hasLength ? new Commented(placement, comment) : placement,
        coverage,
        propagation: needsLoss ? readPropagation(path, tx.surroundings, rx.surroundings, context) : undefined,
      },
    },
    tx: tx.surroundings,
    rx: rx.surroundings,
  };
}

/** SEAMCAT's generic system. */
export const generic: SystemReader = {
  population: (configuration) => ({ density: configuration.child('path', 'transmitterDensity') }),
  read,
};
