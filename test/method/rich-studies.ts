/** Studies that use every part of the generic method at once, in the units that plain-event.ts reads. */
import type { Dice } from './plain-event.js';

/** Points from rows of numbers, with a unit for each column. */
const table = (units: string, text: string) =>
  text.split(';').map((row) =>
    row
      .trim()
      .split(' ')
      .map((cell, i) => `${cell} ${units.split(' ')[i]}`),
  );

// Nothing here is symmetric, so that a wrong sign of an angle or an offset shows.
const PANEL = {
  model: 'pattern',
  gain: '14 dBi',
  horizontal: table('deg dB', '0 0; 50 -8; 170 -24; 280 -18; 360 0'),
  vertical: table('deg dB', '-90 -14; -8 0; 10 -9; 90 -22'),
};
const DISH = { model: 'pattern', gain: '20 dBi', spherical: table('deg dB', '0 0; 25 -15; 180 -30') };
const MASK = {
  referenceBandwidth: '0.4 MHz',
  points: table('MHz dBc MHz', '-9 -75 1; -0.7 -42 0.1; -0.2 0; 0.2 0; 0.2 -18; 0.9 -48 0.03; 9 -80'),
};
const FLOOR = { referenceBandwidth: '0.1 MHz', points: table('MHz dBm', '-9 -50; 0 -32; 9 -40') };
const BLOCKING = {
  attenuation: { points: table('MHz dB', '-2 62; -0.5 30; 0 4; 0.4 36; 1.5 55') },
  'protection-ratio': { symmetric: true, points: table('MHz dB', '0 -12; 0.5 15; 1.2 40') },
  sensitivity: { points: table('MHz dBm', '-1.5 -50; -0.3 -85; 0.2 -95; 2 -42') },
};
const CRITERIA = { 'C/(N+I)': '12 dB', 'C/I': '13.5 dB', '(N+I)/N': '5.5 dB', 'I/N': '4 dB' };

/** How a study gives each input that may be random: from its bounds, its unit and, for a level, the unit of its spread. */
export type Vary = (low: number, high: number, unit: string) => unknown;

/**
 * Two victims and three interfering systems. `dice` chooses among the modes and `vary` writes the inputs. With `random`
 * it also has the placements, variations and chances that cannot be anything else.
 */
export function richStudy(dice: Dice, vary: Vary, random: boolean) {
  const oneOf = (...options) => options[Math.floor(dice.uniform() * options.length)];
  const chance = (percent: number) => (random ? `${percent} %` : oneOf('0 %', '100 %', '100 %'));
  const station = (lowM: number, highM: number, antenna = oneOf(PANEL, DISH)) => ({
    height: vary(lowM, highM, 'm'),
    antenna,
    pointing: {
      azimuth: vary(-70, 100, 'deg'),
      elevation: vary(-25, 10, 'deg'),
      azimuthFrom: oneOf('east', 'partner'),
      elevationFrom: oneOf('horizon', 'partner'),
    },
    indoor: {
      probability: chance(40),
      wallLoss: oneOf('7 dB', '12 dB'),
      wallLossSd: random ? '6 dB' : '0 dB',
      height: oneOf(undefined, vary(2, 14, 'm')),
    },
    additionalLoss: vary(0, 4, 'dB'),
  });
  const propagation = () =>
    oneOf(
      { model: 'free-space', ...(random && { variation: true, sd: '4 dB' }) },
      {
        model: 'extended-hata',
        environment: oneOf('urban', 'suburban', 'open'),
        roof: oneOf('above', 'below'),
        variation: random,
      },
    );
  const offset = (km: number) => ({ x: vary(-km, km, 'km'), y: vary(-km, km, 'km') });
  const placement = (km: number, count = 1) => {
    const ring = { ...offset(km / 3), protectionDistance: vary(0, km / 4, 'km') };
    const azimuth = vary(-40, 200, 'deg');
    const field = { ...ring, density: `${count / km ** 2} /km2`, activity: '30 %' };
    const spread = [
      { model: 'disc', count, radius: `${km} km`, ...ring },
      { model: 'polygon', count, radius: `${km} km`, sides: 3, rotation: vary(10, 30, 'deg'), ...offset(km / 3) },
      { model: 'uniform-density', count, ...field, azimuth },
      { model: 'closest', ...field },
    ];
    return oneOf(
      { model: 'fixed', count, ...offset(km) },
      { model: 'polar', count, distance: vary(km / 30, km, 'km'), azimuth },
      { model: 'disc', count, radius: `${km} km`, ...ring, azimuth, distanceFactor: vary(0.1, 1, '') },
      ...(random ? [...spread, ...spread] : []),
    );
  };
  const channel = () =>
    random
      ? oneOf({ choice: ['900.4 MHz', '900.8 MHz', '899.3 MHz'] }, vary(899, 901, 'MHz'))
      : oneOf('900.4 MHz', '900.8 MHz', vary(899, 901, 'MHz'));
  const system = (lowM: number, highM: number, spectrum: object) => {
    const mode = oneOf(...Object.keys(BLOCKING));
    return {
      frequency: vary(899.9, 900.1, 'MHz'),
      transmitter: {
        ...station(lowM, highM),
        ...spectrum,
        power: vary(20, 36, 'dBm'),
        dutyCycle: chance(70),
        powerControl: oneOf(undefined, { threshold: '-75 dBm', step: '3 dB', range: '20 dB' }),
      },
      receiver: {
        ...station(2, 40),
        bandwidth: '0.3 MHz',
        sensitivity: '-97 dBm',
        dynamicRange: oneOf(undefined, '35 dB'),
        criteria: CRITERIA,
        ...oneOf({ noiseFigure: '9 dB' }, { noiseFloor: vary(-112, -108, 'dBm') }),
        ...oneOf(
          { acs: '38 dB' },
          { blocking: { mode: 'attenuation', mask: '45 dB' } },
          { blocking: { mode, mask: BLOCKING[mode] } },
          { blocking: { mode, mask: BLOCKING[mode] } },
        ),
        intermodulation: { rejection: oneOf('22 dB', { points: table('MHz dB', '-9 70; -0.1 20; 0.2 24; 9 90') }) },
        overloading: {
          threshold: oneOf('-62 dBm', { points: table('MHz dBm', '-9 -30; 0 -68; 9 -10') }),
          filter: oneOf(undefined, { points: table('MHz dB', '-9 20; 0.1 0; 9 45') }),
        },
      },
      link: { placement: placement(0.5), propagation: propagation() },
    };
  };
  const entry = (from: string, to: string, rest: object) => ({
    from,
    to,
    frequency: channel(),
    propagation: propagation(),
    minimumCouplingLoss: oneOf(undefined, vary(70, 100, 'dB')),
    ...rest,
  });
  const spread = (km: number, count: number) => ({
    placement: placement(km, count),
    around: oneOf('victim-receiver', 'victim-transmitter'),
    ...oneOf({}, { places: 'receiver' }),
  });
  const sites = [
    { x: '0.3 km', y: '-0.2 km', height: '45 m', azimuth: '120 deg', elevation: '-6 deg', power: '31 dBm' },
    { x: '-0.06 km', y: '0.05 km', height: '12 m', azimuth: '-20 deg', elevation: '3 deg', power: '18 dBm' },
  ];
  const ring = { model: 'disc', count: 2, radius: '0.6 km', x: '0.2 km', y: '-0.3 km' };
  const central = { ...ring, distanceFactor: vary(0.2, 1, ''), azimuth: vary(0, 360, 'deg') };
  const masts = system(15, 50, { emissionMask: MASK, emissionFloor: FLOOR, bandwidth: '0.5 MHz' });
  masts.transmitter.indoor.height = undefined;
  return JSON.parse(
    JSON.stringify({
      systems: {
        masts,
        mobiles: system(1, 3, { bandwidth: '0.7 MHz', aclr: '41 dB' }),
        meters: { ...system(1, 9, { emissionMask: MASK, bandwidth: '0.4 MHz' }), dRSS: vary(-100, -60, 'dBm') },
      },
      interference: [
        entry('masts', 'mobiles', { name: 'hosts', ...spread(0.8, 3) }),
        entry('meters', 'mobiles', { colocatedWith: 'hosts', placement: { model: 'fixed', ...offset(0.02) } }),
        entry('mobiles', 'mobiles', spread(0.06, 1)),
        entry('masts', 'meters', { placement: { model: 'sites', sites } }),
        entry('mobiles', 'meters', { placement: central, centralReceiver: true }),
      ],
    }),
  );
}
