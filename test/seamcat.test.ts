import { standardRegistry } from '@guardband/cli';
import { importSeamcat } from '@guardband/seamcat';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import {
  antenna,
  arrayElement,
  coverage,
  curve,
  drawn,
  environment,
  FREE_SPACE,
  generic,
  interferer,
  law,
  link,
  model,
  network,
  path,
  points,
  scenario,
  tag,
  zipped,
} from './support/seamcat.js';
import { dB, expectShare, expectWithin, freeSpaceDb, lin, phi, simulate } from './support/study.js';

const registry = standardRegistry();

function imported(parts = {}, substitutes = {}) {
  const { workspace, notes } = importSeamcat(zipped(scenario(parts)), { file: 'a.sws', registry, substitutes });
  return { text: workspace, value: parse(workspace), notes: notes.map(({ kind, message }) => `${kind}: ${message}`) };
}

/** Imports and runs. No test file may hold a setting that the importer does not read. */
async function victimOf(parts = {}, events = 1, substitutes = {}) {
  const { value, notes } = imported(parts, substitutes);
  expect(notes.filter((note) => note.includes('does not know'))).toEqual([]);
  return (await simulate({ ...value, events })).victim;
}

const mean = async (signal: string, parts = {}, events = 1) => (await victimOf(parts, events)).signals[signal].mean;
const unwanted = (parts = {}) => mean('iRSS.unwanted', parts);

/** The Handbook's two links, at any distance. */
const wantedDbm = (distanceKm = Math.hypot(2, 2)) => 30 + 9 + 9 - freeSpaceDb(distanceKm);
const receivedDbm = (distanceKm = Math.hypot(4, 4)) => 33 + 11 + 9 - freeSpaceDb(distanceKm);

/** 9 dBi ahead, and a tenth of a decibel less for each degree anticlockwise: its gain tells the direction. */
const COMPASS = antenna(
  'HorizontalVerticalAntenna',
  { peakGain: 9 },
  tag(
    'horizontal',
    {},
    curve([
      [0, 0],
      [350, -35],
      [360, 0],
    ]),
  ),
);
/** The same for each degree below the zenith. */
const LEVEL = antenna(
  'HorizontalVerticalAntenna',
  { peakGain: 9 },
  tag(
    'vertical',
    {},
    curve([
      [-90, -18],
      [90, 0],
    ]),
  ),
);

describe("the Handbook's link budgets, from XML", () => {
  test('dRSS and the co-channel iRSS', async () => {
    const { signals } = await victimOf();
    expectWithin(signals.dRSS.mean, -53.5, 0.1);
    expectWithin(signals['iRSS.unwanted'].mean, -54.5, 0.1);
    expect(imported().notes).toEqual([]);
  });

  test('iRSS where the mask is at -23 dBc', async () => {
    expectWithin(await unwanted({ frequencies: [1000, 1000.2, 77] }), -77.5, 0.1);
  });

  test.each([
    [0, -94.5],
    [1, -113.5],
    [2, -204.5],
  ])('blocking in mode %i', async (blockingAttenuationMode, expectedDbm) => {
    const v = generic('v', { rx: { blocking: 40, settings: { blockingAttenuationMode } } });
    expectWithin(await mean('iRSS.blocking', { v, frequencies: [1000, 1000.2] }), expectedDbm, 0.1);
  });
});

describe('spectrum', () => {
  const adjacentDbm = receivedDbm() - dB(1.0005 ** 2);

  test('a lopsided emission mask is read at victim less interferer, each point in its own bandwidth', async () => {
    const mask = [
      [-1, -30, 20],
      [-0.1, -30, 20],
      [-0.1, 0, 200],
      [0.1, 0, 200],
      [0.1, -60, 200],
      [1, -60, 200],
    ];
    expectWithin(
      await unwanted({ i: interferer({ tx: { mask } }), frequencies: [1000, 1000.5] }),
      adjacentDbm - 20,
      1e-6,
    );
  });

  test('a lopsided blocking mask is read at interferer less victim', async () => {
    const v = generic('v', {
      rx: {
        blocking: [
          [-1, 70],
          [-0.1, 70],
          [0.1, 30],
          [1, 30],
        ],
      },
    });
    const i = interferer({ tx: { mask: [-1, -0.1, 0.1, 1].map((x) => [x, Math.abs(x) < 1 ? 0 : -200, 200]) } });
    expectWithin(await mean('iRSS.blocking', { v, i, frequencies: [1000, 1000.5] }), adjacentDbm - 30, 1e-6);
  });

  test.each([true, false])('a floor counts only when it is on: %s', async (enabled) => {
    const more = tag(
      'emissionFloor',
      { enabled },
      points([
        [-1, 10, 20],
        [1, 10, 20],
      ]),
    );
    const level = await unwanted({ i: interferer({ tx: { more } }), frequencies: [1000, 1000.5] });
    expectWithin(level, adjacentDbm + (enabled ? 20 - 33 : -23), 1e-6);
  });

  test('each link has the frequency at its position, whatever its id', () => {
    const { value } = imported({ links: [link(), link(), link()], frequencies: [1000, 1000.2, 1000.4, 1000.2] });
    expect([value.systems.v.frequency, value.systems.i.frequency]).toEqual(['1000 MHz', '1000.2 MHz']);
    expect(value.interference.map(({ frequency }) => frequency)).toEqual([undefined, '1000.4 MHz', undefined]);
  });

  test('intermodulation and overloading', async () => {
    const more =
      tag('intermodulation_rejection', { enabled: true }, tag('function', {}, curve(50))) +
      tag('overloading_mask', {}, curve(-60)) +
      tag('receiver_filter', {}, curve(2));
    const v = generic('v', { rx: { more, settings: { use_receiver_overloading: true } } });
    const { signals } = await victimOf({ v, links: [link({ item: { numberOfActiveTransmitters: 2 } })] });
    expectWithin(signals['iRSS.intermodulation'].mean, 3 * receivedDbm() - 150 + 282 - 9 - 110 + dB(2), 1e-6);
    expectWithin(signals.overloadingMargin.mean, receivedDbm() + dB(2) - 2 + 60, 1e-6);
  });
});

describe('signs and angles', () => {
  const facingEast = (own) => generic('v', { rx: { gain: COMPASS }, link: own });
  const atAzimuth = (azimuth) => ({ x: 0, y: 0, azimuth, factor: 1, settings: { useCorrelatedDistance: false } });

  test("a link's offset leads from its transmitter to its receiver", async () => {
    expectWithin(await mean('dRSS', { v: facingEast({ x: 2, y: 2 }) }), wantedDbm() - 22.5, 1e-6);
    expectWithin(await mean('dRSS', { v: facingEast(atAzimuth(30)) }), wantedDbm(1) - 21, 1e-6);
  });

  test("an interferer's offset leads from the victim's receiver, or from its transmitter", async () => {
    const v = facingEast({});
    expectWithin(await unwanted({ v, links: [link({ x: 0, y: 3 })] }), receivedDbm(3) - 9, 1e-6);
    const links = [link({ x: 2, y: -1, settings: { positionRelativeTo: 'VLT' } })];
    expectWithin(await unwanted({ v, links }), receivedDbm(3) - 27, 1e-6);
  });

  test('a placed receiver has its transmitter behind it', async () => {
    const links = [link({ mode: 'Correlated', x: 2, y: 5, settings: { correlationTarget: 'ILR' } })];
    expectWithin(await unwanted({ v: facingEast({}), links }), receivedDbm(3) - 9, 1e-6);
  });

  test('pointing turns anticlockwise from the partner', async () => {
    const v = generic('v', { rx: { gain: COMPASS, aim: { antennaPointingAzimuth: 1 }, azimuth: 40 } });
    expectWithin(await mean('dRSS', { v }), wantedDbm() - 32, 1e-6);
  });

  test('an interferer aims at its own receiver', async () => {
    const i = interferer({ tx: { gain: COMPASS, aim: { antennaPointingAzimuth: 1 } }, link: { x: 0, y: 1 } });
    expectWithin(await unwanted({ i }), receivedDbm() - 2 - 13.5, 1e-6);
  });

  test('elevation rises, so an antenna that is tilted down sees the horizon above it', async () => {
    const v = generic('v', { rx: { gain: LEVEL, elevation: -10 }, link: { x: -1, y: 0 } });
    expectWithin(await mean('dRSS', { v }), wantedDbm(1) - 8, 1e-6);
  });

  test("an F.1336 antenna's electrical tilt turns its peak below the horizon", async () => {
    const gain = antenna('ITU_R_F1336_4_rec_2', { peakGain: 9, usePeak: true, k: 0.7, tiltMode: 0, mAnde: false });
    const tx = { where: environment(30 + 1000 * Math.tan(Math.PI / 18)), gain, elevation: -10 };
    const v = generic('v', { tx, link: { x: 1, y: 0 } });
    expectWithin(await mean('dRSS', { v }), wantedDbm(1 / Math.cos(Math.PI / 18)), 1e-6);
  });
});

describe('distributions', () => {
  const EVENTS = 20_000;
  const rayleighScale = 2 / Math.sqrt(2 - Math.PI / 2);
  // Each with a value, and the probability of a draw below it.
  const LAWS: [string, string, number, number][] = [
    [
      'user CDF',
      law(
        1,
        {},
        tag(
          'user-defined',
          {},
          curve([
            [1, 0],
            [2, 0.8],
            [9, 1],
          ]),
        ),
      ),
      1.5,
      0.4,
    ],
    ['uniform', law(2, { min: 2, max: 10 }), 4, 0.25],
    ['Gaussian', law(3, { mean: 20, 'std-dev': 2 }), 22, phi(1)],
    ['Rayleigh', law(4, { min: 1, 'std-dev': 2 }), 4, 1 - Math.exp(-((3 / rayleighScale) ** 2) / 2)],
    ['polar distance', law(5, { 'max-distance': 10 }), 6, 0.36],
    ['polar angle', law(6, { 'max-angle': 20 }), 10, 0.75],
    [
      'stair',
      law(
        7,
        {},
        tag(
          'user-defined-stair',
          {},
          points([
            [1, 0.1],
            [3, 0.4],
            [8, 1],
          ]),
        ),
      ),
      5,
      0.4,
    ],
    ['discrete, shifted by default', law(8, { min: 0, max: 11, step: 2 }), 2.5, 1 / 5],
    ['discrete, unshifted', law(8, { min: 0, max: 10, step: 2, stepShift: 0 }), 2.5, 2 / 6],
  ];

  /** The share of events whose dRSS is above a level, which the sensitivity counts. */
  async function shareAbove(sensitivity: number, { rx = {}, ...rest }: any) {
    const v = generic('v', { ...rest, rx: { ...rx, settings: { sensitivity } } });
    return (await victimOf({ v }, EVENTS)).eligible / EVENTS;
  }

  test.each(LAWS)('%s: as it is, negated and turned round', async (_name, xml, value, below) => {
    expectShare(await shareAbove(wantedDbm() - 30 + value, { tx: { power: xml } }), 1 - below, EVENTS);

    // The transmitter stands 100 km west of the receiver, and further by the draw.
    const fromWest = { x: xml, y: 0, azimuth: 0, factor: 100, settings: { useCorrelatedDistance: false } };
    expectShare(await shareAbove(wantedDbm(100 + value), { link: fromWest }), below, EVENTS);

    const around = { ...fromWest, x: 0, azimuth: xml, factor: 1 };
    expectShare(
      await shareAbove(wantedDbm(1) - 18 - value / 10, { link: around, rx: { gain: COMPASS } }),
      below,
      EVENTS,
    );
  });

  test('a Gaussian height is cut off at the ground, with a note', async () => {
    const v = generic('v', { rx: { where: environment(law(3, { mean: 10, 'std-dev': 4 })) } });
    const { value, notes } = imported({ v });
    expect(value.systems.v.receiver.height).toEqual({ gaussian: { mean: '10 m', sd: '4 m', min: '0 m' } });
    expect(notes).toEqual([expect.stringMatching(/^changed: The Gaussian of .*antennaHeight.* is cut off at 0\./)]);
    await victimOf({ v });
  });

  test('an unknown type is not guessed', () => {
    expect(() => imported({ i: interferer({ tx: { power: law(9, {}) } }) })).toThrow(/type 9 in .*power/);
  });
});

describe('placements', () => {
  const EVENTS = 20_000;
  /** The share of interferers that stand within a distance, by a threshold of I/N that those reach. */
  async function shareWithin(distanceKm: number, parts: any) {
    const v = generic('v', { rx: { settings: { noiseFloor: receivedDbm(distanceKm) } } });
    return (await victimOf({ v, ...parts }, EVENTS)).probability['I/N'].unwanted.value;
  }
  const centred = (changes) => ({ links: [link({ x: 0, y: 0, ...changes })] });
  // 8 /km2, half of them transmitting, a quarter of those at this hour: one in a square kilometre.
  const i = interferer({
    density: { densityTx: 8, probabilityOfTransmission: 0.5, hourOfDay: 6 },
    activity: [
      [0, 0],
      [24, 1],
    ],
  });

  test.each([
    ['a ring', centred({ item: { simulationRadius: 5 }, protection: 3 }), 4, 7 / 16],
    ['an extended ring', centred({ item: { simulationRadius: 4, extendRadius: true }, protection: 3 }), 4, 7 / 16],
    ['a circle', centred({ item: { extendRadius: true }, protection: law(2, { min: 1, max: 5 }) }), 4, 0.75],
    ['a square', centred({ item: { simulationRadius: 2, usePolygon: true, shape: 4 } }), 1, Math.PI / 8],
    ['uniform density', { i, ...centred({ mode: 'Uniform', protection: 0.3 }) }, 0.5, Math.PI * 0.16],
    ['the closest', { i, ...centred({ mode: 'Closest' }) }, 0.5, 1 - Math.exp(-Math.PI / 4)],
  ])('%s', async (_name, parts, distanceKm, share) => {
    expectShare(await shareWithin(distanceKm, parts), share, EVENTS);
  });

  test('co-located transmitters are as many as their hosts', async () => {
    const host = link({ id: 'a', x: 3, y: 0, item: { numberOfActiveTransmitters: 2 } });
    const guest = link({ id: 'b', x: 0, y: 4, settings: { isCoLocated: true, coLocatedWith: 'a' } });
    expectWithin(await unwanted({ links: [guest, host] }), dB(2 * lin(receivedDbm(3)) + 2 * lin(receivedDbm(5))), 1e-6);
    expect(() => imported({ links: [guest, host, host] })).toThrow('more than one other link has that id');
  });

  test('power control, towards a receiver of its own or a central one', async () => {
    const settings = { powerControl: true, minThreshold: receivedDbm(1) - 13, stepSize: 5, dynamicRange: 30 };
    const i = interferer({ tx: { settings }, link: { x: 1, y: 0 } });
    expectWithin(await unwanted({ i }), receivedDbm() - 10, 1e-6);
    const links = [link({ x: 3, y: 0, azimuth: 0, factor: 1, item: { simulationRadius: 2, setILRatTheCenter: true } })];
    expectWithin(await unwanted({ i, links }), receivedDbm(5) - 5, 1e-6);
  });

  test('coverage limited by traffic and by noise', async () => {
    const atEdge = (radius) => ({
      v: generic('v', {
        link: { x: 0, y: 0, factor: 1, radius, settings: { useCorrelatedDistance: false } },
        density: { densityTx: 2 },
      }),
    });
    const traffic = coverage('TrafficLimitedNetworkCoverageRadius', {
      numberOfChannels: 10,
      numberOfUsers: 6,
      frequencyCluster: 3,
    });
    expectWithin(await mean('dRSS', atEdge(traffic)), wantedDbm(Math.sqrt(10 / Math.PI)), 1e-6);
    const heights = { rxAntennaHeight: 30, txAntennaHeight: 30, minDistance: 0, maxDistance: 500 };
    const noise = coverage('NoiseLimitedCoverageRadius', {
      ...heights,
      frequency: 1000,
      txPower: 30,
      availability: 95,
      fadingStdDev: 10,
    });
    expectWithin(await mean('dRSS', atEdge(noise)), -94 + 16.4485, 1e-3);
  });
});

describe('stations and paths', () => {
  const inside = {
    wallLossInIn: 5,
    wallLossStdDev: 10,
    adjacentFloorLoss: 18.3,
    empiricalParameters: 0.46,
    sizeOfRoom: 4,
    floorHeight: 3,
  };
  const hata = (name, generalEnvironment) =>
    model(name, { variations: false, generalEnvironment, propagationEnvironment: 0, ...inside });
  const lossDb = async (
    models,
    { frequency = 1000, distanceKm = 1, tx = environment(30), rx = environment(30) } = {},
  ) => {
    const v = generic('v', { tx: { where: tx }, rx: { where: rx }, link: { x: distanceKm, y: 0, models } });
    return 48 - (await mean('dRSS', { v, frequencies: [frequency, frequency] }));
  };

  test.each([
    [0, 126.57],
    [1, 116.63],
    [2, 98.07],
  ])('Extended Hata in environment %i', async (code, expectedDb) => {
    const models = path(hata('HataSE21PropagationModel', code));
    expectWithin(await lossDb(models, { frequency: 900, rx: environment(1.5) }), expectedDb, 0.01);
  });

  test('each model keeps to its distances', async () => {
    const models = path([hata('HataSE24PropagationModel', 0), 0, 0.3], [FREE_SPACE, 0.3, 'Infinity']);
    const low = { frequency: 868, tx: environment(1.5), rx: environment(1.5) };
    expectWithin(await lossDb(models, { ...low, distanceKm: 0.2 }), 101.53, 0.01);
    expectWithin(await lossDb(models, low), freeSpaceDb(1, 868), 1e-6);
  });

  test("P.452-16 gives OFCOM's validation example in dense urban clutter", async () => {
    const air = {
      waterConcentration: 3,
      surfacePressure: 1013,
      refractionIndex: 53,
      surfaceTemperature: 15,
      seaLevelSurfaceRefractivity: 328,
    };
    const clutter = { useClutter: true, clutterUserSpecified: false, clutterAtTx: 3, clutterAtRx: 3 };
    const settings = {
      ...air,
      ...clutter,
      latitude: 50.965,
      Polarization: 1,
      diffractionOnly: false,
      variations: false,
    };
    const models = path(model('P452ver16PropagationModel', settings, drawn('timePercentage', 49)));
    const ends = { frequency: 2000, distanceKm: 5, tx: environment(10), rx: environment(10) };
    expectWithin(await lossDb(models, ends), 149.447, 0.01);
  });

  test("building entry and clutter join a station's paths, at that end", async () => {
    const free = path(FREE_SPACE);
    const entry = { environment: 0, useBEL: true, traditionalBuildings: 100 };
    const rx = environment(30, entry, drawn('probExceeding', 50.11872));
    expectWithin(await lossDb(free, { frequency: 28_000, rx }), freeSpaceDb(1, 28_000) + 20.218, 0.02);
    const low = environment(2, { applyOutdoorClutter: true, outdoorModel: 0, localClutter: 2, userDefined: false });
    expectWithin(await lossDb(free, { frequency: 1500, rx: low }), freeSpaceDb(1, 1500) + 20.5, 0.1);
  });

  test('environments become shares and heights', async () => {
    const where =
      environment(1.5, { prop: 0.3 }) +
      environment(10, { prop: 0.1 }) +
      environment(4, { prop: 0.6, environment: 0, wallLoss: 12 });
    const v = generic('v', { rx: { where } });
    expect(imported({ v }).value.systems.v.receiver).toMatchObject({
      height: {
        stair: [
          ['1.5 m', 0.75],
          ['10 m', 1],
        ],
      },
      indoor: { probability: '60 %', wallLoss: '12 dB', wallLossSd: '5 dB', height: '4 m' },
    });
    await victimOf({ v });
  });

  test('additional losses, the least coupling loss, a given dRSS and a dynamic range', async () => {
    expectWithin(
      await unwanted({ v: generic('v', { rx: { loss: 2 } }), i: interferer({ tx: { loss: 3 } }) }),
      receivedDbm() - 5,
      1e-6,
    );
    expectWithin(await unwanted({ links: [link({ least: 120 })] }), 33 - 120, 1e-6);
    expectWithin(await mean('dRSS', { v: generic('v', { rx: { dRSS: -71 } }) }), -71, 1e-6);
    expectWithin(
      await mean('dRSS', { v: generic('v', { rx: { settings: { use_receivePower: true, receivePower: 30 } } }) }),
      -64,
      1e-6,
    );
  });

  test.each([
    // SEAMCAT's own back lobe for 36 dBi; then F.699's 10 − 10 log(D/λ) and F.1245's −3 − 5 log(D/λ).
    ['ITU_R_F699', { use_diameter: false, diameter: 2 }, -4.15],
    [
      'ITU_R_F699',
      { use_apertureEfficiency: true, apertureEfficiency: 0.5 },
      10 - dB(Math.sqrt(lin(36) / 0.5) / Math.PI),
    ],
    ['ITU_R_F1245_2', { use_diameter: true, diameter: 1.49896229 }, -3 - dB(30) / 2],
  ])('the back lobe of %s with %j', async (name, settings, gainDbi) => {
    const v = generic('v', { rx: { gain: antenna(name, { peakGain: 36, ...settings }) }, link: { x: 1, y: 0 } });
    expectWithin(await mean('dRSS', { v, frequencies: [6000, 6000] }), 39 + gainDbi - freeSpaceDb(1, 6000), 0.005);
  });

  test('a spherical pattern and an F.1336 sector', async () => {
    const seen = (gain) => mean('dRSS', { v: generic('v', { rx: { gain, azimuth: 30 }, link: { x: -1, y: 0 } }) });
    const spherical = antenna(
      'SphericalAntenna',
      { peakGain: 9 },
      tag(
        'spherical',
        {},
        curve([
          [0, 0],
          [180, -18],
        ]),
      ),
    );
    expectWithin(await seen(spherical), wantedDbm(1) - 3, 1e-6);
    const shape = { phi3: 60, use_theta3: true, theta3: 20, kp: 0.7, ka: 0.7, kh: 0.7, kv: 0.3, tiltMode: 1 };
    expectWithin(
      await seen(antenna('ITU_R_F1336_4_rec_3', { peakGain: 9, usePeakGain: true, ...shape })),
      wantedDbm(1) - 3,
      1e-6,
    );
  });
});

describe('IMT-2020 downlink', () => {
  const links = [link({ x: 10, y: 0, settings: { correlationTarget: 'Interfering BS ref.cell' } })];
  const cellDbm = 46 + 9 - freeSpaceDb(10);

  test('a cell spreads its power over its blocks, less its loss, and leaks by its mask', async () => {
    const i = network('i', { loss: 2 });
    expectWithin(await unwanted({ i, links }), cellDbm - 2 + dB(0.2 / 9), 1e-6);
    expectWithin(await unwanted({ i, links, frequencies: [1020, 1000] }), cellDbm - 2 - 45 + dB(0.2 / 10), 1e-6);
  });

  test('the sector faces its azimuth, and a negative elevation tilts it down', async () => {
    const base = cellDbm + dB(0.2 / 9) + 9;
    expectWithin(await unwanted({ i: network('i', { gain: COMPASS, azimuth: 120 }), links }), base - 6, 1e-6);
    expectWithin(await unwanted({ i: network('i', { gain: LEVEL, azimuth: 180, tilt: -10 }), links }), base - 8, 1e-6);
  });

  test('the grid and the array', async () => {
    const widths = { azimuthBeamwidth: 90, elevationBeamwidth: 65, frontBackRatio: 30, sideLobeLevelLimit: 25 };
    const panel = { peakGain: 20, nh: 8, nv: 4, horizontalSpacing: 0.5, verticalSpacing: 0.7, pattern: 1 };
    const gain = antenna('BeamFormingComposite', panel, arrayElement('BeamFormingElement', { peakGain: 5, ...widths }));
    const i = network('i', { gain, position: { tiers: 1, sectorType: 1 } });
    expect(imported({ i, links }).value.systems.i).toMatchObject({
      layout: { sites: 7, sectors: 3, interSiteDistance: '1.5 km' },
      baseStation: {
        antenna: { rows: 4, columns: 8, elementGain: '5 dBi', verticalSpacing: 0.7 },
        outOfChannel: 'beam',
      },
      users: { perCell: 2 },
    });
    await victimOf({ i, links });
  });

  test("as a victim it loses throughput by the file's table", async () => {
    const lossAt = async (x) =>
      (await victimOf({ v: network('v'), i: network('i'), links: [link({ x, y: 0 })] }, 50)).estimates[
        'throughputLoss.mean'
      ].value;
    expect(await lossAt(1)).toBeGreaterThan(0.3);
    expect(await lossAt(5000)).toBeLessThan(1e-6);
  });
});

describe('what Guardband lacks', () => {
  const p2001 = model(
    'P2001ver4PropagationModel',
    { name: 'ITU-R P.2001-4', Polarization: 0 },
    drawn('timePercentage', 20),
  );
  const i = interferer({ tx: { gain: antenna('ITU_R_S672', { peakGain: 11 }), settings: { cognitiveRadio: true } } });
  const parts = { i, links: [link({ models: path(p2001) }), link({ mode: 'Spiral', models: path(p2001) })] };

  test('is named all together', () => {
    expect(() => imported(parts)).toThrow(
      /link 2: .*"SpiralMode"[^]*"ITU_R_S672"[^]*cognitive radio[^]*link 1, link 2: .*P\.2001-4/,
    );
  });

  test('takes substitutes, which keep what they can and are recorded', async () => {
    const substitutes = {
      'P.2001': 'p452',
      s672: 'omni',
      cognitiveRadio: 'none',
      SpiralMode: { model: 'disc', radius: '1 km' },
    };
    const { value, text } = imported(parts, substitutes);
    expect(value.systems.i.transmitter.antenna).toEqual({ model: 'omni', gain: '11 dBi' });
    expect(value.interference[1]).toMatchObject({
      placement: { model: 'disc', x: '4 km', y: '4 km' },
      propagation: { model: 'p452', timePercentage: '20 %', polarization: 'horizontal' },
    });
    for (const words of ['"ITU-R P.2001-4" is replaced', 'without cognitive radio'])
      expect(value.description).toContain(words);
    expect(text).toContain('# Stands in for the antenna "ITU_R_S672"');
    await victimOf(parts, 1, substitutes);
  });

  test('a substitute that is wrong or idle is refused', () => {
    const links = [link({ models: path(p2001) })];
    expect(() => imported({ links }, { P2001: 'free-spce' })).toThrow('Did you mean "free-space"?');
    expect(() => imported({ links }, { P2001: 'extended-hata' })).toThrow('environment');
    expect(() => imported({ links }, { P2001: 'p452', P1546: 'p452' })).toThrow('"P1546" stands in for nothing');
  });

  test('stops nothing where the study does not use it', () => {
    expect(imported({ i: interferer({ link: { models: path(p2001) } }) }).notes).toEqual([]);
  });

  test("a jar's class is not taken for SEAMCAT's own, and another system is named", () => {
    expect(() => imported({ links: [link({ models: path(FREE_SPACE.replace('BUILT-IN', 'a.jar')) })] })).toThrow(
      'outside plugin',
    );
    expect(() => imported({ i: network('i').replace('IMT2020DownLinkSystem', 'CDMAUpLinkSystem') })).toThrow(
      'CDMAUpLinkSystemPlugin',
    );
  });

  test('unknown settings are listed if they are on', () => {
    const settings = { squelch: 3, hum: false, use_drift: false, drift: 2 };
    const more = tag('fading', { depth: 4 }) + tag('rain', { enabled: false, rate: 9 });
    const extras =
      tag('embeddedJars', {}, tag('jar', { data: 'AAAA' })) +
      tag('pluginConfigurations', {}, tag('pluginConfiguration', { name: 'Tally' }));
    const v = generic('v', { rx: { settings, more } }) + generic('spare');
    expect(imported({ v, more: extras, settings: { use_seed: true, seed: '-5' } }).notes).toEqual(
      [
        '"Tally"',
        'embedded jars',
        'neither the victim',
        'seed "-5"',
        'Characteristics/squelch = "3"',
        'All of receiver/receptionCharacteristics/fading',
      ].map((words) => expect.stringContaining(words)),
    );
  });
});

test('names stay text', async () => {
  const name = 'a.b: &x <é> "\nevents: 9 #\u2028seed: 7';
  const parts = {
    v: generic('v', { name }),
    i: interferer({ name: 'constructor' }),
    links: [link({ name }), link({ name })],
  };
  const { value } = imported({ ...parts, settings: { workspace_reference: name, seamcat_version: name } });
  expect(value).toMatchObject({ name: 'a.b: &x <é> " events: 9 # seed: 7', events: 1 });
  expect(value.seed).toBeUndefined();
  expect(Object.keys(value.systems)).toEqual(['a-b-x-é-events-9-seed-7', 'constructor-2']);
  expect((await victimOf(parts)).interferers).toHaveLength(2);
});
